package entente.ui.results;

import static entente.ui.look.Parts.scrolling;
import static entente.ui.look.Parts.styled;

import entente.model.plan.Plan;
import entente.present.chart.Palette;
import entente.present.table.Accounts;
import entente.present.table.FootprintTables;
import entente.present.table.ShadowTable;
import entente.present.table.TermTables;
import entente.study.Result;
import java.util.Optional;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** Each actor's accounts, and the contracts. */
final class AccountsPage implements ResultPage {
    private static final double NARROWEST = 380;

    private final ResultsContext context;
    private final VBox content = styled(new VBox(), "result-page");
    private final ScrollPane page = scrolling(content);
    private Optional<Plan> drawn = Optional.empty();

    AccountsPage(ResultsContext context) {
        this.context = context;
    }

    @Override
    public Region node() {
        return page;
    }

    @Override
    public void show(Result result) {
        if (drawn.equals(Optional.of(result.plan()))) {
            return;
        }
        drawn = Optional.of(result.plan());
        var accounts = new Accounts(result.plan());
        var colours = Palette.all(result.project());
        var cards = accounts.holders().stream()
                .map(id -> new TablePanel(context, "accounts-" + id)
                        .show(accounts.of(id), Optional.ofNullable(colours.get(id))))
                .toList();
        content.getChildren().setAll(new CardGrid(cards, NARROWEST, 2));
        if (!result.project().contracts().isEmpty()) {
            content.getChildren().add(new TablePanel(context, "contracts").show(accounts.contracts(contract -> true)));
        }
        content.getChildren()
                .add(new TablePanel(context, "payment-parts").showIfAny(new TermTables(result.plan()).parts()));
        content.getChildren()
                .add(new TablePanel(context, "deliveries").showIfAny(new FootprintTables(result.plan()).deliveries()));
        if (context.app.runs().scenario().isEmpty()
                && result.project().scenarios().isEmpty()) {
            content.getChildren().add(new TablePanel(context, "shadow-prices").showIfAny(ShadowTable.of(result)));
        }
    }
}
