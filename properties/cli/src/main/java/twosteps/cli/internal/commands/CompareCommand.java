package twosteps.cli.internal.commands;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import twosteps.cli.internal.ExitCode;
import twosteps.cli.internal.json.JsonFields;
import twosteps.cli.internal.report.Outcome;
import twosteps.cli.internal.text.Phrases;
import twosteps.cli.internal.text.Terminal;
import twosteps.cli.internal.text.Text;
import twosteps.model.BadInputException;
import twosteps.model.design.Overlay;
import twosteps.model.design.Scheme;
import twosteps.model.internal.Words;
import twosteps.model.parameters.Parameter;
import twosteps.model.protocol.Variant;
import twosteps.suite.Checker;
import twosteps.suite.Claims;
import twosteps.suite.adversaries.Adversaries;
import twosteps.suite.adversaries.Strategy;
import twosteps.suite.internal.Json;
import twosteps.suite.internal.running.RunControl;
import twosteps.suite.settings.Settings;
import twosteps.suite.settings.internal.Defaults;
import twosteps.suite.verdicts.Reading;

@Command(
        name = "compare",
        description =
                "Plays the same adversaries against an overlay that never moves, the paper's protocol, Chord and one-step.",
        footer = {"  twosteps compare", "  twosteps compare --overlay MyOverlay.java --adversary cluster --runs 100"})
final class CompareCommand extends Task {
    /** Those that look at what they are shown, and one that does not. */
    private static final List<Strategy> ADVERSARIES = List.of(
            Adversaries.CLUSTER,
            Adversaries.SPONSOR_HUNTER,
            Adversaries.GIFT,
            Adversaries.EAVESDROPPER,
            Adversaries.RANDOM);

    @Option(
            names = "--runs",
            paramLabel = "N",
            order = 1,
            description = "For each adversary and lateness. Default: ${DEFAULT-VALUE}.")
    private long runs = 20;

    @Mixin
    private ParameterOptions parameters = new ParameterOptions();

    @Mixin
    private ChurnOptions churn = new ChurnOptions();

    @Mixin
    private EngineOptions engine = new EngineOptions();

    @Mixin
    private CampaignOptions campaign = new CampaignOptions();

    @Override
    Outcome perform(Terminal terminal, OutFolder folder) {
        Settings given = engine.applyTo(parameters.settings(), terminal);
        if (given.overrides().containsKey(Parameter.LATE) || given.variant() != Variant.NONE) {
            throw new BadInputException("compare chooses the lateness and the variant itself; leave them out");
        }
        ChosenChurn chosen = churn.choose(terminal);
        Optional<Strategy> own = chosen.applyTo(given).adversary();
        List<UnaryOperator<Settings>> adversaries = own.isPresent()
                ? List.of(chosen::applyTo)
                : ADVERSARIES.stream()
                        .<UnaryOperator<Settings>>map(each -> settings -> settings.with(each))
                        .toList();
        Map<String, Settings> designs = designs(given);
        designs.values()
                .forEach(each -> new Checker(adversaries.get(0).apply(each))
                        .requireRunnable(Claims.OVERLAY_INTACT, Reading.PRINTED, runs));
        RunControl control = campaign.open(
                folder,
                CampaignOptions.ofRuns("compare", Claims.OVERLAY_INTACT, Reading.PRINTED, runs, given)
                        .put("adversary", ""),
                chosen.applyTo(given),
                Optional.empty(),
                terminal);
        List<Contender> contenders = designs.entrySet().stream()
                .map(each -> Contender.tried(each.getKey(), each.getValue(), adversaries, runs, control))
                .toList();
        boolean isOpen = contenders.stream()
                .anyMatch(
                        each -> !each.alwaysBroke() && each.leastLateness(runs).isEmpty());
        ObjectNode json = JsonFields.of("compare").put("seed", given.seed()).put("runs", runs);
        json.putArray("protocols").addAll(contenders.stream().map(this::json).toList());
        return new Outcome(
                ExitCode.of(false, isOpen),
                json,
                text(contenders, own.map(List::of).orElse(ADVERSARIES), given));
    }

    /** The options' own design comes last, unless it is one of the others. */
    private static Map<String, Settings> designs(Settings given) {
        Settings papers = given.with(Scheme.TWO_STEP).with(Overlay.DE_BRUIJN);
        Map<String, Settings> designs = new LinkedHashMap<>();
        designs.put("never moves", papers.with(Variant.FIXED_POSITIONS));
        Stream.of(papers, papers.with(Overlay.CHORD), papers.with(Scheme.ONE_STEP), given)
                .forEach(each -> designs.putIfAbsent(Phrases.design(Defaults.design(each)), each));
        return designs;
    }

    private ObjectNode json(Contender contender) {
        Settings settings = contender.settings();
        ObjectNode json = Json.object()
                .put("name", contender.name())
                .put("protocol", settings.scheme().key())
                .put("overlay", settings.overlay().name())
                .put("variant", settings.variant().key())
                .put("leastLateness", contender.leastLateness(runs).orElse(null))
                .put("dilation", contender.dilation())
                .put("edgesPerNode", contender.edgesPerNode())
                .put("copiesPerNode", contender.copiesPerNode());
        ArrayNode attempts = JsonFields.parameters(json, contender.parameters()).putArray("attempts");
        contender
                .attempts()
                .forEach(each -> JsonFields.tally(
                        attempts.addObject()
                                .put("late", each.late())
                                .put("adversary", each.runs().adversary().name()),
                        each.runs().tally()));
        return json;
    }

    private Text text(List<Contender> contenders, List<Strategy> adversaries, Settings given) {
        List<List<String>> table = new ArrayList<>(List.of(List.of(
                "Protocol",
                "Least lateness survived",
                "Last broken",
                "Dilation",
                "Edges a node",
                "Copies a node and round")));
        contenders.forEach(each -> table.add(List.of(
                each.name(),
                each.leastLateness(runs)
                        .map(String::valueOf)
                        .orElse(each.alwaysBroke() ? "none up to " + Contender.MOST_LATE : "unknown"),
                each.lastBreak()
                        .map(broken -> "at late=" + broken.late() + " by "
                                + broken.runs().adversary() + ", in "
                                + broken.runs().tally().failures() + " of "
                                + Words.count(broken.runs().tally().runs(), "run"))
                        .orElse("never"),
                Words.count(each.dilation(), "round"),
                Words.number((double) Math.round(each.edgesPerNode())),
                Words.number(each.copiesPerNode()))));
        return new Text()
                .table(List.of(
                        List.of(
                                "Parameters",
                                Phrases.brief(Defaults.parametersOfRuns(given)) + ", seed " + given.seed()),
                        List.of(
                                "Adversaries",
                                adversaries.stream().map(Strategy::name).collect(Collectors.joining(", ")))))
                .blank()
                .headedTable(table)
                .blank()
                .paragraph(
                        "",
                        "A protocol survives if none of " + Words.count(runs, "run")
                                + " against each adversary breaks its overlay, which is no proof. The edges are counted, and the copies are a calculated upper estimate of the mean.");
    }
}
