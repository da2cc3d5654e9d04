package entente.series;

import entente.project.time.Timeline;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * One column as the file gives it, on even steps. A gap is NaN.
 *
 * @param start empty where the file has no dates
 * @param stepMinutes 0 where the file does not tell
 * @param rowMinutes how long most rows last; for days and months that is longer than a step
 * @param held a row that lasts several steps gives each its value, as suits a price or a rate
 * @param spread a row that lasts several steps gives each its share, as suits an amount
 * @param count how many rows have a number
 * @param missing how many rows have none, and how many steps have no row
 * @param notes what was done to read it, in sentences
 */
public record Reading(
        String file,
        Column column,
        Optional<String> unit,
        Optional<Instant> start,
        int stepMinutes,
        int rowMinutes,
        boolean isTypical,
        Timeline held,
        Timeline spread,
        int count,
        int missing,
        double sum,
        Map<Topic, String> understood,
        List<String> notes) {}
