package entente.ui.results;

import static entente.ui.look.Parts.scrolling;
import static entente.ui.look.Parts.styled;

import entente.present.chart.Palette;
import entente.present.table.Accounts;
import entente.present.table.DisplayTable;
import entente.present.table.FootprintTables;
import entente.present.table.ShadowTable;
import entente.present.table.TermTables;
import entente.project.Names;
import entente.study.Result;
import entente.text.Text;
import entente.ui.look.Fold;
import entente.ui.look.Parts;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** One actor's accounts and contracts at a time. The details of all contracts are folded away. */
final class AccountsPage implements ResultPage {
    private final ResultsContext context;
    private final Choice<Map.Entry<String, String>> holder =
            new Choice<>("accounts-holder", Map.Entry::getValue, Map.Entry::getKey, this::draw);
    private final HBox tables = styled(new HBox(), "side-by-side");
    private final Fold more = new Fold("fold-accounts", Text.of("window.accounts.more"));
    private final TablePanel contracts;
    private final ScrollPane page;
    private Optional<Result> drawn = Optional.empty();

    AccountsPage(ResultsContext context) {
        this.context = context;
        contracts = new TablePanel(context, "contracts");
        page = scrolling(styled(new VBox(holder.box, tables, contracts, more), "result-page"));
    }

    @Override
    public Region node() {
        return page;
    }

    @Override
    public void show(Result result) {
        if (drawn.map(Result::plan).equals(Optional.of(result.plan()))) {
            return;
        }
        drawn = Optional.of(result);
        var project = result.project();
        holder.offer(new Accounts(result.plan())
                .holders().stream()
                        .map(id -> Map.entry(id, Names.ofAccount(project, id).text()))
                        .toList());
        Parts.show(holder.box, holder.box.getItems().size() > 1);
        more.body
                .getChildren()
                .setAll(
                        new TablePanel(context, "payment-parts").showIfAny(new TermTables(result.plan()).parts()),
                        new TablePanel(context, "deliveries")
                                .showIfAny(new FootprintTables(result.plan()).deliveries()));
        if (context.app.runs().scenario().isEmpty() && project.scenarios().isEmpty()) {
            more.body.getChildren().add(new TablePanel(context, "shadow-prices").showIfAny(ShadowTable.of(result)));
        }
        Parts.show(more, more.body.getChildren().stream().anyMatch(Node::isVisible));
        draw();
    }

    /** The money stands on the left, and the physical figures on the right. */
    private void draw() {
        drawn.ifPresent(result -> holder.value().map(Map.Entry::getKey).ifPresent(id -> {
            var accounts = new Accounts(result.plan());
            var all = accounts.of(id);
            var parts = all.rows().stream()
                    .collect(Collectors.partitioningBy(
                            row -> row.equals(all.rows().get(0))
                                    || row.get(1)
                                            .unit()
                                            .equals(result.project().economics().currency())));
            tables.getChildren()
                    .setAll(
                            new TablePanel(context, "accounts-" + id)
                                    .show(
                                            new DisplayTable(
                                                    all.title(),
                                                    all.note(),
                                                    all.headings(),
                                                    parts.getOrDefault(true, List.of())),
                                            Optional.ofNullable(Palette.all(result.project())
                                                    .get(id))),
                            new TablePanel(context, "operation-" + id)
                                    .showIfAny(new DisplayTable(
                                            Text.of("report.chapter.time"),
                                            "",
                                            all.headings(),
                                            parts.getOrDefault(false, List.of()))));
            tables.getChildren().forEach(table -> {
                ((Region) table).setPrefWidth(0);
                HBox.setHgrow(table, Priority.ALWAYS);
            });
            contracts.showIfAny(accounts.contracts(
                    contract -> List.of(contract.seller(), contract.buyer()).contains(id)));
        }));
    }
}
