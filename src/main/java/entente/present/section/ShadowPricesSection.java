package entente.present.section;

import entente.present.table.ShadowTable;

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
    public void write(Showing showing, Content content) {
        var result = showing.result();
        content.sheet("shadow");
        content.table(ShadowTable.of(result));
    }
}
