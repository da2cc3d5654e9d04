package entente.ui.data;

import static entente.ui.look.Parts.styled;
import static entente.ui.look.Parts.whileShown;

import entente.project.parameter.Parameter;
import entente.text.Text;
import entente.ui.look.Tabs;
import entente.ui.look.Theme;
import entente.ui.state.Place;
import entente.ui.state.Studio;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.layout.BorderPane;

/** The Data workspace. Each of its pages is built when it is first shown. */
public final class DataView extends BorderPane {
    private enum Page {
        COMPONENTS,
        PRICES,
        SERIES,
        SCENARIOS,
        VARIANTS,
        SETTINGS
    }

    private final Studio studio;
    private final Theme theme;
    private final ObjectProperty<Page> page = new SimpleObjectProperty<>(Page.COMPONENTS);
    private final Map<Page, Node> pages = new EnumMap<>(Page.class);

    public DataView(Studio studio, Theme theme) {
        this.studio = studio;
        this.theme = theme;
        getStyleClass().add("data-view");
        setTop(styled(
                Tabs.of(
                        List.of(Page.values()),
                        page,
                        Parameter::keyword,
                        each -> Text.of("window.page." + Parameter.keyword(each))),
                "page-tabs"));
        whileShown(this, page, now -> {
            studio.document().commitTyped();
            setCenter(pages.computeIfAbsent(now, this::build));
        });
        studio.onVisit(this::visit);
    }

    private Node build(Page which) {
        return switch (which) {
            case COMPONENTS -> new ComponentsPage(studio);
            case PRICES -> new PricesPage(studio);
            case SERIES -> new SeriesPage(studio, theme);
            case SCENARIOS -> new ScenariosPage(studio);
            case VARIANTS -> new VariantsPage(studio);
            case SETTINGS -> new SettingsPage(studio);
        };
    }

    private void visit(Place place) {
        switch (place.sort()) {
            case SERIES -> {
                page.set(Page.SERIES);
                ((SeriesPage) getCenter()).goTo(place.id());
            }
            case SETTING -> {
                page.set(Page.SETTINGS);
                ((SettingsPage) getCenter()).goTo(place.id(), place.key());
            }
            case VARIANT -> {
                page.set(Page.VARIANTS);
                studio.document().choose(Optional.of(place.id()));
            }
            case SCENARIO -> {
                page.set(Page.SCENARIOS);
                ((ScenariosPage) getCenter()).goTo(place.id());
            }
            case NETWORK -> {}
        }
    }
}
