package entente.samples;

import java.util.List;
import org.junit.jupiter.api.Tag;

/**
 * The twin of {@link ReferenceFiguresTest} on the sample's own generated year, so that any clone checks the numbers. They
 * come from a release that passed that test: from HiGHS alone on the short horizons, and from the interior point on the year.
 * An actor with nothing at stake counts as 0.
 */
@Tag("slow")
class SyntheticFiguresTest extends ValleyFiguresBase {
    @Override
    String data() {
        return "";
    }

    static List<Case> cases() {
        return List.of(
                new Case(
                        "--steps 168",
                        18_080.52,
                        List.of(4_039.47, 0.00, 9_500.69),
                        2.4294,
                        List.of(0.5555, 0.0000, 0.6386, 0.5250, 0.5556),
                        List.of(5_072.6, 5_072.6),
                        List.of(2_572.4, 1_072.1, 455.9)),
                new Case(
                        "--steps 168 --variant horizon-quota",
                        15_964.45,
                        List.of(4_039.47, 0.00, 10_960.93),
                        2.5310,
                        List.of(0.5555, 0.0000, 0.7574, 0.5250, 0.5555),
                        List.of(16_361.1, 16_361.1),
                        List.of(11_721.8, 7_537.5, 1_997.6)),
                new Case(
                        "--steps 672 --variant negotiated-prices",
                        72_988.67,
                        List.of(27_919.38, 10_186.56, 57_708.96),
                        2.6225,
                        List.of(0.4701, 0.4701, 0.4701, 0.4701, 0.4701),
                        List.of(35_633.5, 35_633.5),
                        List.of(4_948.5, 4_300.0, 3_100.5)),
                new Case(
                        "--steps 8736",
                        899_320.66,
                        List.of(236_178.53, 40_933.13, 465_549.45),
                        2.9395,
                        List.of(0.5246, 0.5246, 0.5246, 0.5246, 0.5290),
                        List.of(251_548.7, 251_548.7),
                        List.of(117_074.5, 63_634.0, 34_702.1)));
    }
}
