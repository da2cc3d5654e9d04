package entente.ui.data;

import static entente.ui.look.Parts.styled;
import static entente.ui.look.Parts.whileShown;

import entente.project.parameter.Parameter;
import entente.text.Text;
import entente.ui.look.Tabs;
import entente.ui.look.Theme;
import entente.ui.state.AppState;
import entente.ui.state.Place;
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
        STAGES,
        SCENARIOS,
        VARIANTS,
        SETTINGS
    }

    private final AppState app;
    private final Theme theme;
    private final ObjectProperty<Page> page = new SimpleObjectProperty<>(Page.COMPONENTS);
    private final Map<Page, Node> pages = new EnumMap<>(Page.class);

    public DataView(AppState app, Theme theme) {
        this.app = app;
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
            app.document().commitTyped();
            setCenter(pages.computeIfAbsent(now, this::build));
        });
        app.onVisit(this::visit);
    }

    private Node build(Page which) {
        return switch (which) {
            case COMPONENTS -> new ComponentsPage(app);
            case PRICES -> new PricesPage(app);
            case SERIES -> new SeriesPage(app, theme);
            case STAGES -> new StagesPage(app);
            case SCENARIOS -> new ScenariosPage(app);
            case VARIANTS -> new VariantsPage(app);
            case SETTINGS -> new SettingsPage(app);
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
                app.document().choose(Optional.of(place.id()));
            }
            case SCENARIO -> {
                page.set(Page.SCENARIOS);
                ((ScenariosPage) getCenter()).goTo(place.id());
            }
            case STAGE -> {
                page.set(Page.STAGES);
                ((StagesPage) getCenter()).goTo(place.id());
            }
            case NETWORK -> {}
        }
    }
}
