package entente.ui.help;

import static entente.ui.look.Parts.label;
import static entente.ui.look.Parts.paragraph;
import static entente.ui.look.Parts.styled;

import entente.files.Manual;
import entente.ui.look.Parts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Code;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Link;
import org.commonmark.node.ListBlock;
import org.commonmark.node.OrderedList;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.parser.Parser;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;

/** One page of the manual, drawn from its Markdown. */
final class PageView extends VBox {
    private static final Parser PARSER =
            Parser.builder().extensions(List.of(TablesExtension.create())).build();
    private static final double PICTURE_WIDTH = 720;

    private final Manual.Page page;
    private final Consumer<String> follow;
    private final String sought;
    private final Map<String, Node> headings = new HashMap<>();
    private final List<Node> finds = new ArrayList<>();

    PageView(Manual.Page page, String sought, Consumer<String> follow) {
        this.page = page;
        this.sought = Manual.folded(sought);
        this.follow = follow;
        getStyleClass().add("manual-page");
        partsOf(PARSER.parse(page.markdown())).forEach(part -> getChildren().add(block(part)));
    }

    /** The heading that the address names, or else the first passage with the words that are sought. */
    Optional<Node> placeOf(String address) {
        return Optional.ofNullable(headings.get(address.replaceFirst("^[^#]*#?", "")))
                .or(() -> finds.stream().findFirst());
    }

    private static List<org.commonmark.node.Node> partsOf(org.commonmark.node.Node whole) {
        return Stream.iterate(whole.getFirstChild(), Objects::nonNull, org.commonmark.node.Node::getNext)
                .toList();
    }

    private static String wordsOf(org.commonmark.node.Node part) {
        if (part instanceof org.commonmark.node.Text plain) {
            return plain.getLiteral();
        } else if (part instanceof Code code) {
            return code.getLiteral();
        }
        return part instanceof SoftLineBreak
                ? " "
                : partsOf(part).stream().map(PageView::wordsOf).collect(Collectors.joining());
    }

    private Node block(org.commonmark.node.Node part) {
        if (part instanceof Heading heading) {
            var title = paragraph(wordsOf(heading), "heading-" + Math.min(3, heading.getLevel()));
            headings.put(Manual.anchor(title.getText()), title);
            return marked(title, title.getText());
        } else if (part instanceof FencedCodeBlock code) {
            return listing(code.getLiteral());
        } else if (part instanceof IndentedCodeBlock code) {
            return listing(code.getLiteral());
        } else if (part instanceof ListBlock list) {
            return list(list);
        } else if (part instanceof TableBlock table) {
            return table(table);
        }
        return flow(part);
    }

    private Node marked(Node node, String words) {
        if (!sought.isBlank() && Manual.folded(words).contains(sought)) {
            finds.add(styled(node, "found"));
        }
        return node;
    }

    private Node listing(String code) {
        var lines = paragraph(code.stripTrailing(), "code");
        var copy = Parts.iconButton(
                MaterialDesignC.CONTENT_COPY, entente.text.Text.of("help.copy"), () -> Parts.copyText(code));
        return marked(styled(new HBox(lines, Parts.spacer(), copy), "listing"), code);
    }

    private Node list(ListBlock list) {
        var items = styled(new VBox(), "items");
        int number =
                list instanceof OrderedList ordered ? Objects.requireNonNullElse(ordered.getMarkerStartNumber(), 1) : 0;
        for (var item : partsOf(list)) {
            var body = styled(new VBox(), "items");
            partsOf(item).forEach(part -> body.getChildren().add(block(part)));
            HBox.setHgrow(body, Priority.ALWAYS);
            items.getChildren()
                    .add(new HBox(label(list instanceof OrderedList ? number++ + "." : "•", "bullet"), body));
        }
        return items;
    }

    private Node table(TableBlock table) {
        var rows = partsOf(table).stream()
                .flatMap(section -> partsOf(section).stream())
                .map(PageView::partsOf)
                .toList();
        var grid = new GridPane();
        double[] needs = new double[rows.get(0).size()];
        for (int row = 0; row < rows.size(); row++) {
            for (int column = 0; column < needs.length; column++) {
                var cell = rows.get(row).get(column);
                grid.add(styled(flow(cell), row == 0 ? "head-cell" : "body-cell"), column, row);
                needs[column] = Math.max(needs[column], widthNeeded(wordsOf(cell)));
            }
        }
        double all = Arrays.stream(needs).sum();
        for (double need : needs) {
            var limits = new ColumnConstraints();
            limits.setPercentWidth(100 * need / all);
            grid.getColumnConstraints().add(limits);
        }
        return grid;
    }

    /** In letters. A long text wraps, but a word should not. */
    private static double widthNeeded(String words) {
        return 3
                + Math.max(
                        2.2 * Math.sqrt(words.length()),
                        Pattern.compile(" ")
                                .splitAsStream(words)
                                .mapToInt(String::length)
                                .max()
                                .orElse(0));
    }

    private Node flow(org.commonmark.node.Node part) {
        if (part.getFirstChild() instanceof org.commonmark.node.Image picture) {
            return picture(picture, part instanceof TableCell ? 0.5 : 1);
        }
        var flow = new TextFlow();
        partsOf(part).forEach(inner -> flow.getChildren().add(inline(inner)));
        return marked(flow, wordsOf(part));
    }

    private Node inline(org.commonmark.node.Node part) {
        if (part instanceof Link link
                && Manual.page(page.resolve(link.getDestination())).isPresent()) {
            var button = new Hyperlink(wordsOf(link));
            button.setMnemonicParsing(false);
            button.setOnAction(event -> follow.accept(page.resolve(link.getDestination())));
            return button;
        }
        return styled(
                new Text(wordsOf(part)),
                "words",
                part instanceof Code ? "code" : part instanceof StrongEmphasis ? "strong" : "plain");
    }

    private Node picture(org.commonmark.node.Image picture, double share) {
        var view = new ImageView();
        Manual.file(page.resolve(picture.getDestination()))
                .ifPresent(file ->
                        view.setImage(new Image(file.toExternalForm(), 2 * share * PICTURE_WIDTH, 0, true, true)));
        view.setPreserveRatio(true);
        view.setFitWidth(share * PICTURE_WIDTH);
        view.setAccessibleText(wordsOf(picture));
        return styled(new StackPane(view), "picture");
    }
}
