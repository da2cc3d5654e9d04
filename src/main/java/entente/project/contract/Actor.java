package entente.project.contract;

import entente.project.economics.Co2Scope;
import entente.project.economics.Investor;
import entente.project.economics.Risk;
import entente.project.parameter.Applicability;
import entente.project.parameter.Element;
import entente.project.parameter.Kind;
import entente.project.parameter.Parameter;
import entente.project.parameter.Parameter.Form;
import entente.project.parameter.Parameter.Role;
import entente.project.parameter.Parameter.Topic;
import entente.project.parameter.Range;
import entente.project.parameter.Secrecy;
import entente.project.parameter.Values;
import entente.project.time.Horizon;
import entente.text.Message;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** A party to the deal. It owns components, and judges a plan by one outcome. */
public record Actor(String id, Values values) implements Element {
    private static final Parameter.Group GROUP = new Parameter.Group("actor");
    public static final String NADIR = "nadir";
    public static final String ALONE = "alone";
    public static final String SIGNABLE = "signable";
    public static final Parameter COLOUR =
            GROUP.word("colour", Form.COLOUR, "").byDefault(Parameter.AUTO).known(Secrecy.PUBLIC);
    public static final Parameter OBJECTIVE = GROUP.choice("objective", Objective.PROFIT);
    public static final Parameter TARGET = GROUP.number("target", "{outcome}", Range.ANY, 0)
            .byDefault("best", SIGNABLE)
            .as(Role.TERM);
    public static final Parameter WALK_AWAY = GROUP.number("walk_away", "{outcome}", Range.ANY, 0)
            .byDefault(Parameter.AUTO, ALONE, "worst", NADIR)
            .as(Role.TERM);
    public static final Parameter MUST_HAVE = GROUP.number("must_have", "{outcome}", Range.ANY, 0)
            .byDefault(Parameter.NONE)
            .as(Role.TERM);
    public static final Parameter WEIGHT =
            GROUP.number("weight", "", Range.between(0, 1000), 1).as(Role.TERM);
    public static final Parameter CARRIER =
            GROUP.reference("carrier", Form.CARRIER).byDefault(Parameter.AUTO);
    public static final Parameter QUOTA = GROUP.number("quota", "kg/{amount}", Range.NOT_NEGATIVE, 0)
            .byDefault(Parameter.NONE)
            .under(Topic.CO2);
    public static final Parameter QUOTA_PERIOD = GROUP.choice("quota_period", Horizon.Interval.STEP)
            .when(Applicability.isNot(QUOTA, Parameter.NONE))
            .under(Topic.CO2);
    private static final List<Parameter> QUOTA_SCOPES = Stream.of(Co2Scope.values())
            .map(scope -> GROUP.flag("quota_counts_" + Parameter.keyword(scope), scope.isInQuotaByDefault())
                    .when(Applicability.isNot(QUOTA, Parameter.NONE))
                    .under(Topic.CO2))
            .toList();

    public static final Parameter QUOTA_COUNTS_CONTRACTS = GROUP.flag("quota_counts_contracts")
            .when(Applicability.isNot(QUOTA, Parameter.NONE))
            .under(Topic.CO2);

    private static final List<Parameter> PARAMETERS = Stream.of(
                    List.of(
                            NAME,
                            COLOUR,
                            OBJECTIVE,
                            TARGET,
                            WALK_AWAY,
                            MUST_HAVE,
                            WEIGHT,
                            ENABLED,
                            CARRIER,
                            QUOTA,
                            QUOTA_PERIOD),
                    QUOTA_SCOPES,
                    List.of(QUOTA_COUNTS_CONTRACTS),
                    Investor.PARAMETERS,
                    List.of(Risk.OWN_WEIGHT, Risk.OWN_LEVEL))
            .flatMap(List::stream)
            .toList();

    /** The parameters whose values are outcomes, and so cover the whole study. */
    public static final List<Parameter> OUTCOMES = List.of(TARGET, WALK_AWAY, MUST_HAVE);

    /** All that an actor can insist on. */
    public static final List<Parameter> RED_LINES =
            Stream.concat(Stream.of(MUST_HAVE), Investor.LEAST_RETURNS.stream()).toList();

    public static final Kind KIND = Kind.of("actor", PARAMETERS, Actor::new);

    @Override
    public Kind kind() {
        return KIND;
    }

    public enum Objective {
        PROFIT,
        COST,
        AVERAGE_PRICE;

        /** 1 where a higher outcome is better, and −1 where a lower one is. */
        public int sign() {
            return this == PROFIT ? 1 : -1;
        }

        public Message label() {
            return Message.of("result.objective." + Parameter.keyword(this));
        }
    }

    public Objective objective() {
        return values.choice(OBJECTIVE, Objective.class);
    }

    /** Empty where the target is the actor's best outcome, among all plans or among those that the others would sign. */
    public OptionalDouble target() {
        return values.typedNumber(TARGET);
    }

    /** Empty where the actor walks away at its outcome alone, at its worst outcome, or at the nadir. */
    public OptionalDouble walkAway() {
        return values.is(WALK_AWAY, Parameter.AUTO) && objective() == Objective.PROFIT
                ? OptionalDouble.of(0)
                : values.typedNumber(WALK_AWAY);
    }

    public boolean aimsAtBest() {
        return target().isEmpty() && !aimsAtSignable();
    }

    public boolean aimsAtSignable() {
        return values.is(TARGET, SIGNABLE);
    }

    public boolean walksAwayAlone() {
        return values.is(WALK_AWAY, ALONE);
    }

    public boolean walksAwayAtWorst() {
        return walkAway().isEmpty() && !walksAwayAlone() && !walksAwayAtNadir();
    }

    public boolean walksAwayAtNadir() {
        return values.is(WALK_AWAY, NADIR);
    }

    public boolean hasRedLine() {
        return RED_LINES.stream().anyMatch(this::isSet);
    }

    public Element withoutRedLines() {
        return resetting(RED_LINES::contains);
    }

    public double weight() {
        return values.number(WEIGHT);
    }

    /** Kilograms of CO₂ for each unit produced. */
    public OptionalDouble quota() {
        return values.typedNumber(QUOTA);
    }

    public Horizon.Interval quotaPeriod() {
        return values.choice(QUOTA_PERIOD, Horizon.Interval.class);
    }

    public boolean quotaCounts(Co2Scope scope) {
        return values.flag(QUOTA_SCOPES.get(List.of(Co2Scope.values()).indexOf(scope)));
    }
}
