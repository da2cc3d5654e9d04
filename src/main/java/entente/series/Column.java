package entente.series;

import java.util.Optional;

/**
 * One column of a data file.
 *
 * @param name its heading without the unit
 */
public record Column(int index, String heading, String name, Optional<String> unit) {}
