package entente.ui.sweep;

import entente.project.parameter.Parameter;
import entente.text.Text;
import entente.ui.look.Parts;
import entente.ui.look.Tabs;
import entente.ui.results.ResultsContext;
import entente.ui.state.AppState;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.layout.BorderPane;

/** The Sweep workspace: many values of some numbers, or the one value at which a deal becomes possible. */
public final class WhatIfView extends BorderPane {
    private enum Page {
        SWEEP,
        BREAK_EVEN
    }

    public WhatIfView(SweepView sweep, AppState app, ResultsContext context) {
        var page = new SimpleObjectProperty<>(Page.SWEEP);
        var pages = new EnumMap<Page, Node>(Map.of(Page.SWEEP, sweep));
        getStyleClass().add("data-view");
        setTop(Parts.styled(
                Tabs.of(
                        List.of(Page.values()),
                        page,
                        Parameter::keyword,
                        each -> Text.of("invest.window.page." + Parameter.keyword(each))),
                "page-tabs"));
        page.subscribe(now -> setCenter(pages.computeIfAbsent(
                now, absent -> Parts.scrolling(Parts.styled(new BreakEvenPanel(app, context), "data-page")))));
    }
}
