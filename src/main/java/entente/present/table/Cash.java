package entente.present.table;

import entente.model.accounts.Ledger;
import entente.project.parameter.Parameter;
import entente.text.Text;

/** The sorts of money that a cash flow shows apart. */
public enum Cash {
    INCOME,
    OPERATION,
    UPKEEP,
    BUILDING;

    public String label() {
        return Text.of("report.cash." + Parameter.keyword(this));
    }

    public boolean holds(Ledger.Heading heading) {
        return this
                == switch (heading.category()) {
                    case OUTSIDE_SALES, CONTRACT_INCOME -> INCOME;
                    case INVESTMENT, REPLACEMENT -> BUILDING;
                    case UPKEEP, WEAR -> UPKEEP;
                    default -> OPERATION;
                };
    }
}
