/** What is saved beside a project: runs, pools of plans and sweeps. Also the JSON of a result. */
@NullMarked
package entente.files.runs;

import org.jspecify.annotations.NullMarked;
