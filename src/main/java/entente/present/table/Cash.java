package entente.present.table;

import entente.model.accounts.Ledger;
import entente.model.appraisal.Appraisal;
import entente.project.parameter.Parameter;
import entente.text.Text;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** The sorts of money that a cash flow shows apart. */
public enum Cash {
    INCOME,
    OPERATION,
    UPKEEP,
    BUILDING,
    SUPPORT;

    public String label() {
        return Text.of("report.cash." + Parameter.keyword(this));
    }

    public boolean holds(Ledger.Heading heading) {
        return this
                == switch (heading.category()) {
                    case INVESTMENT, REPLACEMENT -> BUILDING;
                    case UPKEEP, WEAR -> UPKEEP;
                    case GRANT, GRANT_WITHHELD, PREMIUM, PREMIUM_WITHHELD -> SUPPORT;
                    default -> heading.category().isIncome() ? INCOME : OPERATION;
                };
    }

    /** By label, what each part brings in each year. Support and tax are left out where there is none. */
    public static Map<String, IntToDoubleFunction> partsOf(Appraisal appraisal) {
        var parts = new LinkedHashMap<String, IntToDoubleFunction>();
        Predicate<IntToDoubleFunction> isAny =
                part -> IntStream.rangeClosed(0, appraisal.years()).anyMatch(year -> part.applyAsDouble(year) != 0);
        for (var cash : values()) {
            IntToDoubleFunction part = year -> appraisal.cashFlow(year, cash::holds);
            if (cash != SUPPORT || isAny.test(part)) {
                parts.put(cash.label(), part);
            }
        }
        IntToDoubleFunction tax = year -> 0 - appraisal.tax(year, heading -> true);
        if (isAny.test(tax)) {
            parts.put(Text.of("report.cash.tax"), tax);
        }
        return parts;
    }
}
