package entente.samples;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;

/** The sample on a real year, against the figures of an independent model on HiGHS. */
@Tag("shared-data")
@Tag("slow")
class ReferenceFiguresTest extends ValleyFiguresBase {
    private static final Path DATA = Path.of("../shared/data/valley-2022.csv");

    @Override
    String data() {
        assumeTrue(Files.exists(DATA), "The real year, " + DATA + ", may not be redistributed and is not here.");
        return " --data " + DATA;
    }

    static List<Case> cases() {
        return List.of(
                new Case(
                        "--steps 168",
                        17_508.37,
                        List.of(9_234.55, 12_873.52, 8_067.17),
                        2.2218,
                        List.of(0.4058, 0.4058, 0.4058, 0.4058, 0.5262),
                        List.of(10_033.0, 10_116.0),
                        List.of(4_128.0, 2_993.0, 1_330.0)),
                new Case(
                        "--steps 168 --variant horizon-quota",
                        15_535.21,
                        List.of(9_234.55, 12_886.47, 9_933.45),
                        2.2306,
                        List.of(0.4118, 0.4118, 0.4118, 0.4118, 0.52),
                        List.of(13_165.0, 13_193.0),
                        List.of(5_248.0, 3_459.0, 1_482.0)),
                new Case(
                        "--steps 672 --variant negotiated-prices",
                        89_326.99,
                        List.of(38_418.06, 13_390.83, 76_214.16),
                        2.6891,
                        List.of(0.466, 0.466, 0.466, 0.466, 0.466),
                        List.of(43_789.0, 45_179.0),
                        List.of(5_472.0, 4_659.0, 3_214.0)),
                new Case(
                        "--steps 8736",
                        932_665.33,
                        List.of(238_935.37, 28_481.39, 485_088.79),
                        3.0764,
                        List.of(0.5351, 0.5351, 0.5472, 0.525, 0.5351),
                        List.of(239_875.0, 242_774.0),
                        List.of(108_700.0, 62_050.0, 32_370.0)),
                new Case(
                        "--steps 8736 --variant horizon-quota",
                        793_814.38,
                        List.of(241_841.98, 84_826.53, 567_254.63),
                        2.8016,
                        List.of(0.5161, 0.5161, 0.6148, 0.5161, 0.5161),
                        List.of(),
                        List.of(463_650.0, 261_160.0, 66_840.0)));
    }
}
