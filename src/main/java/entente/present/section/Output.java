package entente.present.section;

/** Where a result is shown. */
public enum Output {
    WINDOW,
    REPORT,
    WORKBOOK,
    TERMINAL
}
