package entente.series.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import entente.project.Limits;
import entente.project.check.BadInput;
import entente.project.time.Timeline;
import entente.series.Choices;
import entente.series.Reading;
import entente.series.Topic;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.dhatim.fastexcel.Workbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WorkbooksTest {
    private static final LocalDateTime START = LocalDateTime.of(2022, 6, 1, 0, 0);

    @TempDir
    Path folder;

    private Reading read(byte[] bytes, Choices choices) throws IOException, BadInput {
        var file =
                DataFile.open(Files.write(folder.resolve("named-wrongly.csv"), bytes), choices.with(Topic.ZONE, "UTC"));
        return file.read(file.column("load"));
    }

    private static void assertWhole(Reading reading) {
        assertThat(reading.start()).contains(START.toInstant(ZoneOffset.UTC));
        assertThat(reading.stepMinutes()).isEqualTo(15);
        assertThat(reading.held()).isEqualTo(Timeline.of(1.234, 2.234, 3.234));
    }

    private static byte[] xlsx(String... sheets) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var workbook = new Workbook(bytes, "test", "1.0")) {
            workbook.newWorksheet("Cover").value(0, 0, "Generated for a test");
            for (String name : sheets) {
                var sheet = workbook.newWorksheet(name);
                sheet.value(2, 1, "Date");
                sheet.value(2, 2, "Time");
                sheet.value(2, 3, "load\n[kW]");
                for (int i = 0; i < 3; i++) {
                    sheet.value(3 + i, 1, START.toLocalDate());
                    sheet.style(3 + i, 1).format("dd/mm/yyyy").set();
                    sheet.value(3 + i, 2, i / 96.0);
                    sheet.style(3 + i, 2).format("hh:mm").set();
                    sheet.value(3 + i, 3, new BigDecimal((1 + i) + ".234"));
                }
            }
        }
        return bytes.toByteArray();
    }

    private static byte[] zip(String name, byte[] content, int times) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(bytes)) {
            zip.setLevel(1);
            zip.putNextEntry(new ZipEntry(name));
            for (int i = 0; i < times; i++) {
                zip.write(content);
            }
        }
        return bytes.toByteArray();
    }

    @Test
    void aWorkbookIsKnownByItsContentAndItsCoverIsPassedOver() throws IOException, BadInput {
        var reading = read(xlsx("Data"), Choices.NONE);

        assertWhole(reading);
        assertThat(reading.unit()).contains("kW");
    }

    @Test
    void twoSheetsOfDataAreAskedAbout() throws IOException, BadInput {
        assertThatThrownBy(() -> read(xlsx("North", "South"), Choices.NONE))
                .hasMessageContaining("--sheet North or --sheet South");
        assertWhole(read(xlsx("North", "South"), Choices.NONE.with(Topic.SHEET, "south")));
    }

    @Test
    void theOldBinaryFormatIsRead() throws IOException, BadInput {
        try (var workbook = new HSSFWorkbook()) {
            var sheet = workbook.createSheet();
            var dated = workbook.createCellStyle();
            dated.setDataFormat((short) 22);
            sheet.createRow(0).createCell(1).setCellValue("load");
            for (int i = 0; i < 3; i++) {
                var time = sheet.createRow(i + 1).createCell(0);
                time.setCellValue(START.plusMinutes(15L * i));
                time.setCellStyle(dated);
                time.getRow().createCell(1).setCellValue(Double.parseDouble((1 + i) + ".234"));
            }
            var bytes = new ByteArrayOutputStream();
            workbook.write(bytes);

            assertWhole(read(bytes.toByteArray(), Choices.NONE));
        }
    }

    @Test
    void anOpenDocumentIsRead() throws IOException, BadInput {
        String rows = IntStream.range(0, 3)
                .mapToObj(i ->
                        "<table-row><table-cell date-value='%s'/><table-cell value='%d.234'><p>rounded</p></table-cell></table-row>"
                                .formatted(START.plusMinutes(15L * i), i + 1))
                .collect(Collectors.joining());
        String content =
                "<document><table name='One'><table-row><table-cell/><table-cell><p>load</p></table-cell><table-cell number-columns-repeated='16000'/></table-row>"
                        + rows
                        + "<table-row number-rows-repeated='1000000'><table-cell/></table-row></table></document>";

        assertWhole(read(zip("content.xml", content.getBytes(StandardCharsets.UTF_8), 1), Choices.NONE));
    }

    @Test
    void textInAnArchiveIsRead() throws IOException, BadInput {
        String text = "time,load\n2022-06-01 00:00,1.234\n2022-06-01 00:15,2.234\n2022-06-01 00:30,3.234";

        assertWhole(read(zip("inside.csv", text.getBytes(StandardCharsets.UTF_8), 1), Choices.NONE));
    }

    @Test
    void aWorkbookThatUnpacksTooFarIsRefused() throws IOException {
        byte[] bomb = zip("xl/worksheets/sheet1.xml", new byte[1_000_000], Limits.UNPACKED_MEGABYTES + 1);

        assertThatThrownBy(() -> read(bomb, Choices.NONE)).hasMessageContaining("unpacks to more than 400 MB");
    }

    @Test
    void damagedWorkbooksAreReadOrRefused() throws IOException {
        byte[] whole = xlsx("Data");
        var random = new Random(7);
        int refused = 0;
        for (int trial = 0; trial < 200; trial++) {
            try {
                read(RandomLayoutsTest.damaged(whole, random), Choices.NONE);
            } catch (BadInput named) {
                refused++;
            }
        }
        assertThat(refused).isPositive();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "_-* #,##0.00\\ _C_H_F_-;\\-* #,##0.00\\ _C_H_F_-",
                "#,##0.00\\ _D_M",
                "0.00*d",
                "0.0 kWh",
                "General_h"
            })
    void lettersThatAFormatOnlyPrintsMakeNoDate(String format) throws IOException, BadInput {
        var bytes = new ByteArrayOutputStream();
        try (var workbook = new Workbook(bytes, "test", "1.0")) {
            var sheet = workbook.newWorksheet("Data");
            sheet.value(0, 0, "load");
            for (int row = 1; row <= 2; row++) {
                sheet.value(row, 0, row + 0.5);
                sheet.style(row, 0).format(format).set();
            }
        }
        assertThat(read(bytes.toByteArray(), Choices.NONE).held()).isEqualTo(Timeline.of(1.5, 2.5));
    }
}
