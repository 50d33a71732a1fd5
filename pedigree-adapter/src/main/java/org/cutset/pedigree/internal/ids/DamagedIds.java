package org.cutset.pedigree.internal.ids;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Finds the IDs that a spreadsheet or a stray quotation mark has damaged past mending. */
public final class DamagedIds {
    public static final String DATE =
            "a spreadsheet has turned an ID into a date; format the column as text, and enter the IDs again";

    private static final Pattern FORMULA_ERROR = Pattern.compile("#[A-Z/0]+[!?]");
    private static final Pattern BECOMES_DATE = Pattern.compile("[0-9]{1,2}[-/][0-9]{1,4}");
    private static final String MONTH = "(Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)";
    private static final Pattern SHOWN_DATE = Pattern.compile("[0-9]{1,2}-" + MONTH + "|" + MONTH
            + "-[0-9]{2}|20[0-9]{2}-[01][0-9]-[0-3][0-9]|[0-9]{1,2}/[0-9]{1,2}/20[0-9]{2}");

    private static final Set<String> DITTO =
            Set.of("\"", "\"\"", "''", "“", "”", "„", "〃", "ditto", "Ditto", "dito", "do.");

    private DamagedIds() {}

    /** What is wrong with each damaged name, by its number. */
    public static Map<Integer, String> find(List<String> names) {
        boolean invitesDates = names.stream()
                .anyMatch(name -> isDashed(name) && BECOMES_DATE.matcher(name).matches());
        Map<Integer, String> causes = new HashMap<>();
        for (int number = 0; number < names.size(); number++) {
            String name = names.get(number);
            if (name.indexOf('\n') >= 0 || name.indexOf('\r') >= 0 || name.indexOf('\t') >= 0) {
                causes.put(number, "an ID holds a line break or a tab; is a quotation mark not closed?");
            } else if (name.startsWith("#") && FORMULA_ERROR.matcher(name).matches()) {
                causes.put(number, "a spreadsheet's formula gave " + name + " in place of an ID");
            } else if (DITTO.contains(name)) {
                causes.put(number, "a ditto mark stands in place of an ID; write the ID out in each row");
            } else if (NumberSpellings.isRounded(name)) {
                causes.put(number, "a spreadsheet has rounded the ID '" + name + "'; export that column as text");
            } else if (invitesDates
                    && isDashed(name)
                    && SHOWN_DATE.matcher(name).matches()) {
                causes.put(number, DATE);
            }
        }
        return causes;
    }

    private static boolean isDashed(String name) {
        return name.indexOf('-') > 0 || name.indexOf('/') > 0;
    }
}
