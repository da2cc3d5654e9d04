package entente.series.time;

import entente.series.ReadingLog;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Days that start after midnight and keep their date into the next morning, as gas days do from 06:00 to 06:00. */
final class LateDays {
    private static final int DAY = WallTimes.DAY;

    /** In minutes: rows further apart than this do not run on through midnight. */
    private static final int LONGEST_STEP = 180;

    private LateDays() {}

    /** Moves the rows after midnight on to the next date, if all days are written so, and says whether it did. See {@link WallTimes}. */
    static boolean rollOver(int[] days, int[] minutes, ReadingLog log) {
        var openings = openings(days, minutes);
        int opening = openings.stream().min(Integer::compare).orElse(0);
        // A day that only closes with 00:00 marks the ends of its steps, and starts at midnight as any other.
        if (IntStream.of(minutes).noneMatch(minute -> minute > 0 && minute < opening)
                || !runOn(days, minutes, opening)) {
            return false;
        }
        IntStream.range(0, days.length).filter(i -> minutes[i] < opening).forEach(i -> days[i]++);
        log.note("data.did.lateDays");
        return true;
    }

    /** The first time of each date whose rows pass midnight. */
    private static List<Integer> openings(int[] days, int[] minutes) {
        var openings = new ArrayList<Integer>();
        for (int first = 0, i = 1; i < days.length; i++) {
            int distance = minutes[i] + DAY - minutes[i - 1];
            if (days[i] != days[i - 1]) {
                first = i;
            } else if (distance > 0 && distance <= LONGEST_STEP) {
                openings.add(minutes[first]);
            }
        }
        return openings;
    }

    /** Whether each date's rows stand together, and go back no further than the clocks do in autumn. */
    private static boolean runOn(int[] days, int[] minutes, int opening) {
        int[] late = IntStream.of(minutes)
                .map(minute -> minute < opening ? minute + DAY : minute)
                .toArray();
        return IntStream.range(1, days.length)
                                .filter(i -> days[i] != days[i - 1])
                                .count()
                        < IntStream.of(days).distinct().count()
                && IntStream.range(1, days.length).allMatch(i -> days[i] != days[i - 1] || late[i] > late[i - 1] - 60);
    }
}
