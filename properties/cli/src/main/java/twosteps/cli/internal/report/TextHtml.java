package twosteps.cli.internal.report;

import static j2html.TagCreator.div;
import static j2html.TagCreator.each;
import static j2html.TagCreator.p;
import static j2html.TagCreator.pre;
import static j2html.TagCreator.section;
import static j2html.TagCreator.table;
import static j2html.TagCreator.td;
import static j2html.TagCreator.th;
import static j2html.TagCreator.tr;

import j2html.tags.DomContent;
import java.util.List;
import java.util.stream.Collectors;
import twosteps.cli.internal.text.Text;

/** A command's text as HTML. */
final class TextHtml {
    private static final int MOST_BLOCKS = 400;

    private TextHtml() {}

    /** A very long story keeps its beginning and its end. */
    static DomContent of(Text text) {
        List<Text.Block> blocks = text.blocks().stream()
                .filter(block -> block.rows().stream().flatMap(List::stream).anyMatch(cell -> !cell.isEmpty()))
                .toList();
        if (blocks.size() <= MOST_BLOCKS) {
            return section(each(blocks, TextHtml::block));
        }
        return section(
                each(blocks.subList(0, MOST_BLOCKS / 2), TextHtml::block),
                p("…"),
                each(blocks.subList(blocks.size() - MOST_BLOCKS / 2, blocks.size()), TextHtml::block));
    }

    static DomContent command(String line) {
        return pre(line.strip()).withClass("command");
    }

    private static DomContent block(Text.Block block) {
        List<List<String>> rows = block.rows();
        String first = rows.get(0).get(0);
        return switch (block.kind()) {
            case COMMAND -> command(first);
            case LINE ->
                p(rows.stream().map(row -> row.get(0)).collect(Collectors.joining(" ")))
                        .withCondClass(first.startsWith("  "), "story");
            case TABLE ->
                scrolling(table(each(
                                rows,
                                row -> tr(th(row.get(0).strip()), each(row.subList(1, row.size()), cell -> td(cell)))))
                        .withClass("labelled"));
            case HEADED_TABLE ->
                scrolling(table(
                                tr(each(rows.get(0), title -> th(title))),
                                each(rows.subList(1, rows.size()), row -> tr(each(row, cell -> td(cell)))))
                        .withClass("headed"));
        };
    }

    static DomContent scrolling(DomContent wide) {
        return div(wide).withClass("scroll");
    }
}
