package entente.present.section;

import entente.present.table.ShadowTable;
import entente.study.Result;

/** What loosening each limit would save. The window shows it with the accounts or the scenarios. */
public final class ShadowPricesSection implements Section {
    @Override
    public String key() {
        return "shadow";
    }

    @Override
    public boolean isInWindow() {
        return false;
    }

    @Override
    public boolean appliesTo(Result result) {
        return !ShadowTable.of(result).rows().isEmpty();
    }

    @Override
    public void write(Showing showing, Content content) {
        var result = showing.result();
        content.chapter("shadow");
        content.sheet("shadow");
        content.table(ShadowTable.of(result));
    }
}
