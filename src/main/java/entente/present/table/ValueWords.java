package entente.present.table;

import entente.project.Names;
import entente.project.Project;
import entente.project.StudySettings;
import entente.project.Units;
import entente.project.component.Carrier;
import entente.project.component.Converter;
import entente.project.parameter.Element;
import entente.project.parameter.Parameter;
import entente.project.parameter.Parameter.Form;
import entente.project.parameter.Value;
import entente.project.time.Horizon;
import entente.text.Language;
import entente.text.Numbers;
import entente.text.Text;
import entente.text.TypedNumber;
import entente.text.UserText;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Optional;
import java.util.stream.Collectors;

/** The values of one parameter of one element in the user's words, alike in the window and in reports. */
public record ValueWords(Project project, Element element, Parameter parameter) {
    private static final DateTimeFormatter LOCAL_TIME = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm");

    /** With symbols for currencies. Empty where there is none, or the carrier is not known. */
    public String unit() {
        return Numbers.unit(Units.of(project, element, parameter).orElse(""));
    }

    /** Its own value. Long numbers have narrow spaces between their thousands. */
    public String text() {
        return grouped(element.values().get(parameter));
    }

    private String grouped(Value value) {
        String text = text(value, Language.current().decimalMark());
        return value instanceof Value.Amount && text.matches("-?\\d{5,}([.,]\\d+)?")
                ? text.replaceAll("(?<=^-?\\d{1,15})(?=(\\d{3})+([.,]|$))", "\u202f")
                : text;
    }

    /** For reading only, so a fraction has at most nine digits. */
    public String withUnit() {
        if (!(element.values().get(parameter) instanceof Value.Amount amount)) {
            return UserText.oneLine(text()).strip();
        }
        double number = amount.number();
        boolean isFraction = Double.isFinite(number) && number % 1 != 0;
        double shown = isFraction
                ? BigDecimal.valueOf(number).round(new MathContext(9)).doubleValue()
                : number;
        return (grouped(new Value.Amount(shown)) + " " + unit()).strip();
    }

    /** With every digit, so that it can be read back as the value. */
    public String text(Value value, char decimalMark) {
        if (value instanceof Value.Amount amount) {
            return parameter.isShare() && Double.isFinite(amount.number())
                    ? TypedNumber.write(
                                    BigDecimal.valueOf(amount.number())
                                            .movePointRight(2)
                                            .doubleValue(),
                                    decimalMark)
                            + " %"
                    : TypedNumber.write(amount.number(), decimalMark);
        } else if (value instanceof Value.SeriesRef reference) {
            var series = project.series().get(reference.id());
            return series == null ? reference.id() : UserText.oneLine(series.name());
        } else if (value instanceof Value.Flag flag) {
            return Text.of(flag.on() ? "window.yes" : "window.no");
        } else if (value instanceof Value.Ratios ratios) {
            return ratios.byCarrier().entrySet().stream()
                    .map(ratio -> nameOf(ratio.getKey()) + ": " + TypedNumber.write(ratio.getValue(), decimalMark)
                            + ratioUnit(ratio.getKey()))
                    .collect(Collectors.joining("; "));
        }
        return word(((Value.Word) value).text());
    }

    private String word(String text) {
        if (parameter.keywords().contains(text)) {
            return parameter.equals(StudySettings.METHOD)
                    ? Text.of("result.method." + text)
                    : Text.of("window.keyword." + text);
        } else if (parameter.form() == Form.TIME) {
            return Horizon.parseTime(text).map(time -> time(project, time)).orElse(text);
        }
        return parameter.isReference() ? nameOf(text) : text;
    }

    /** In the project's zone, unless the clock shows that time twice or it has seconds. */
    public static String time(Project project, Instant time) {
        String local = LOCAL_TIME.format(time.atZone(project.horizon().zoneOrUtc()));
        return readTime(project, local).equals(Optional.of(time)) ? local : time.toString();
    }

    public static Optional<Instant> readTime(Project project, String text) {
        return Horizon.parseTime(text).or(() -> {
            try {
                var local = LocalDateTime.parse(text.length() == 10 ? text + "T00:00" : text.replace(' ', 'T'));
                return Horizon.parseTime(local.atZone(project.horizon().zoneOrUtc())
                        .toOffsetDateTime()
                        .toString());
            } catch (DateTimeException notATime) {
                return Optional.empty();
            }
        });
    }

    private String nameOf(String id) {
        return project.find(id, Element.class)
                .map(found -> Names.of(project, found).text())
                .orElse(id);
    }

    /** With a space before it. */
    public String ratioUnit(String carrier) {
        return project.find(carrier, Carrier.class)
                .flatMap(each -> project.find(element.values().text(Converter.INPUT), Carrier.class)
                        .map(main -> " " + each.unit() + "/" + main.unit()))
                .orElse("");
    }
}
