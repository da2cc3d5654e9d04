package entente.ui.form;

import static entente.ui.look.Parts.dot;
import static entente.ui.look.Parts.menuItem;

import entente.present.form.Field;
import entente.project.Ids;
import entente.project.Names;
import entente.project.Units;
import entente.project.check.Checks;
import entente.project.component.Carrier;
import entente.project.component.Size;
import entente.project.edit.Tariff;
import entente.project.parameter.Parameter;
import entente.project.parameter.Parameter.Form;
import entente.project.parameter.Unit;
import entente.project.parameter.Value;
import entente.project.time.Series;
import entente.text.Text;
import entente.ui.state.AppState;
import entente.ui.state.ImportRequest;
import entente.ui.state.Place;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.TextInputControl;
import javafx.stage.Window;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;

/**
 * The menu of a field: its keywords, the series that fit it, and the switch back to a number.
 *
 * @param current the field as it is now, with any typed text committed
 * @param setter gives the field the value that follows from its state at that moment
 */
record OptionMenu(
        AppState app,
        Supplier<Field> current,
        Consumer<Function<Field, Value>> setter,
        TextInputControl box,
        Window owner) {
    List<MenuItem> items() {
        var field = current.get();
        var parameter = field.parameter();
        var items = new ArrayList<MenuItem>();
        if (parameter.takesNumbers()) {
            String words = Text.of(parameter.key().equals(Size.SIZE.key()) ? "window.fixedSize" : "window.aNumber");
            items.add(ticked(words, field.value() instanceof Value.Amount, () -> {
                setter.accept(OptionMenu::asNumber);
                typeOn();
            }));
        }
        for (var option : field.options()) {
            var item =
                    ticked(field.text(option, '.'), option.equals(field.value()), () -> setter.accept(now -> option));
            if (option instanceof Value.SeriesRef) {
                item.setGraphic(new FontIcon(MaterialDesignC.CHART_LINE));
            } else if (option instanceof Value.Word word
                    && parameter.form() == Form.COLOUR
                    && word.text().startsWith("#")) {
                item.setGraphic(dot(word.text()));
            }
            items.add(item);
        }
        if (parameter.form() == Form.NUMBER_OR_SERIES) {
            items.add(new SeparatorMenuItem());
            items.add(menuItem(
                    Text.of("window.import.fromFile"),
                    () -> app.importData(new ImportRequest(
                            Optional.empty(), Optional.of(field.element().id()), Optional.of(parameter)))));
            items.add(menuItem(Text.of("window.newSeries.ask"), this::generate));
            if (parameter.unit().startsWith("{money}")) {
                items.add(menuItem(Text.of("window.tariff.ask"), this::editTariff));
            }
            if (field.value() instanceof Value.SeriesRef series) {
                items.add(menuItem(
                        Text.of("window.showSeries"), () -> app.visit(new Place(Place.Sort.SERIES, series.id(), ""))));
            }
        } else if (parameter.form() == Form.RATIOS) {
            field.project().all(Carrier.class).forEach(carrier -> items.add(ratio(field, carrier)));
        }
        if (parameter.form() == Form.CARRIER || parameter.form() == Form.RATIOS) {
            items.add(new SeparatorMenuItem());
            items.add(NewCarrier.item(app, owner, field));
        }
        if (takesNotes(parameter)) {
            items.add(new SeparatorMenuItem());
            items.addAll(new SourceMenu(app, field, owner).items());
        }
        if (items.isEmpty()) {
            items.add(new MenuItem(Text.of("window.noOptions")));
            items.get(0).setDisable(true);
        }
        return items;
    }

    static boolean takesNotes(Parameter parameter) {
        return parameter.takesNumbers() || List.of(Form.RATIOS, Form.CURVE).contains(parameter.form());
    }

    private void typeOn() {
        box.requestFocus();
        box.selectAll();
    }

    static MenuItem ticked(String text, boolean isTicked, Runnable action) {
        var item = new CheckMenuItem(text);
        item.setMnemonicParsing(false);
        item.setSelected(isTicked);
        item.setOnAction(event -> action.run());
        return item;
    }

    /** The series' mean, the largest size, or else the plainest number that the parameter takes. */
    private static Value asNumber(Field field) {
        if (field.value() instanceof Value.Amount) {
            return field.value();
        }
        double number = field.parameter().range().contains(0) ? 0 : 1;
        if (field.value() instanceof Value.SeriesRef reference) {
            var series = field.project().series().get(reference.id());
            double mean = series == null
                    ? Double.NaN
                    : series.values().stream().average().orElse(0)
                            * Unit.conversion(series.unit(), field.unit()).orElse(Double.NaN);
            number = Double.isFinite(mean) ? new BigDecimal(mean, new MathContext(4)).doubleValue() : number;
        } else if (field.parameter().key().equals(Size.SIZE.key())) {
            number = field.element().values().typedNumber(Size.MAX_SIZE).orElse(1);
        }
        return new Value.Amount(number);
    }

    private MenuItem ratio(Field field, Carrier carrier) {
        var ratios = new LinkedHashMap<>(field.element().values().ratios(field.parameter()));
        return ticked(Names.of(field.project(), carrier).text(), ratios.containsKey(carrier.id()), () -> {
            if (ratios.remove(carrier.id()) == null) {
                ratios.put(carrier.id(), 1.0);
            }
            setter.accept(now -> new Value.Ratios(ratios));
        });
    }

    private void generate() {
        var field = current.get();
        String name = Text.of("common.ownedBy", field.parameter().label(), Names.of(field.project(), field.element()));
        String unit =
                Units.of(field.project(), field.element(), field.parameter()).orElse("");
        new SeriesDialog(field.project(), name, unit, ((Value.Amount) asNumber(field)).number())
                .ask(owner)
                .ifPresent(series -> app.document()
                        .edit(
                                Text.of("window.edit.add", series.name()),
                                project -> project.with(series)
                                        .with(
                                                field.element().id(),
                                                field.parameter(),
                                                new Value.SeriesRef(series.id()))));
    }

    /** A series that is a tariff already is changed in place, for all that use it. */
    private void editTariff() {
        var field = current.get();
        var project = field.project();
        var horizon = Checks.usableHorizon(project);
        var own = Optional.ofNullable(
                field.value() instanceof Value.SeriesRef reference
                        ? project.series().get(reference.id())
                        : null);
        var known = own.flatMap(series -> Tariff.of(series, horizon.zone()));
        var old = own.filter(series -> known.isPresent());
        String name = old.map(Series::name).orElse(Text.of("window.tariff.name", Names.of(project, field.element())));
        String unit = old.map(Series::unit)
                .orElse(Units.of(project, field.element(), field.parameter()).orElse(""));
        new TariffDialog(horizon, unit, known.orElse(Tariff.flat(((Value.Amount) asNumber(field)).number())))
                .ask(owner, name)
                .ifPresent(tariff -> {
                    var series = new Series(
                            old.map(Series::id)
                                    .orElse(Ids.fresh(name, project.series().keySet())),
                            name,
                            unit,
                            tariff.describe().text(),
                            horizon.start(),
                            horizon.stepMinutes(),
                            tariff.over(horizon, horizon.steps()));
                    app.document()
                            .edit(
                                    name,
                                    now -> now.with(series)
                                            .with(
                                                    field.element().id(),
                                                    field.parameter(),
                                                    new Value.SeriesRef(series.id())));
                });
    }
}
