package entente.project;

import java.util.Map;

/**
 * What the user has chosen for the report. No solve depends on it.
 *
 * @param text the user's own paragraphs, which follow the contents
 * @param logo a PNG picture in Base64, or empty
 * @param chapters by a chapter's key, whether it is in the report, where that differs from the default
 */
public record ReportSettings(String author, String text, String logo, Map<String, Boolean> chapters) {
    public static final ReportSettings DEFAULT = new ReportSettings("", "", "", Map.of());

    public ReportSettings {
        chapters = Map.copyOf(chapters);
    }

    public boolean includes(String chapter, boolean byDefault) {
        return chapters.getOrDefault(chapter, byDefault);
    }
}
