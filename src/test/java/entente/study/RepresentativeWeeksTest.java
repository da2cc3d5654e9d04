package entente.study;

import static org.assertj.core.api.Assertions.assertThat;

import entente.project.time.Timeline;
import java.util.List;
import org.junit.jupiter.api.Test;

class RepresentativeWeeksTest {
    @Test
    void weeksAreTakenInTheProportionsOfTheirSorts() {
        var seasons = Timeline.generate(12 * 7, day -> (day < 4 * 7 ? 100 : 0) + day % 7);
        assertThat(new RepresentativeWeeks(List.of(seasons), 7, 12).pick(3))
                .hasSize(3)
                .filteredOn(week -> week < 4)
                .hasSize(1);
    }
}
