package twosteps.suite.internal.reading.traces;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import twosteps.model.BadInputException;
import twosteps.suite.internal.reading.Separator;
import twosteps.suite.internal.reading.TextFile;

/** Reads the numbers of one file, with a decimal point or a decimal comma, and watches for those that could be either. */
final class Numbers {
    private static final int DIGITS_IN_A_LONG = 18;
    private static final Pattern DECIMAL =
            Pattern.compile("[-+]?(?=[.,]?\\d)\\d{0,30}(?:([.,])\\d{0,30})?(?:[eE][-+]?\\d{1,2})?");
    private static final Pattern GROUPED = Pattern.compile("-?[1-9]\\d{0,2}([.,' \u202F]\\d{3}){1,6}([.,]\\d+)?");
    private static final Pattern ONE_GROUP = Pattern.compile("-?[1-9]\\d{0,2}[.,]\\d{3}");

    /** A spreadsheet shows and saves a number of twelve digits or more with only the first six. */
    private static final Pattern ROUNDED = Pattern.compile("\\d[.,]\\d{1,5}E\\+1[1-9]");

    private final TextFile file;
    private final String usualMark;
    private String mark = "";
    private boolean markIsDecimal;
    private @Nullable BadInputException doubt;

    Numbers(TextFile file, Separator separator) {
        this.file = file;
        usualMark = separator == Separator.SEMICOLON ? "," : ".";
    }

    /** Null if the text is no number. */
    @Nullable
    BigDecimal read(String text, int line) {
        if (isDigits(text)) {
            return BigDecimal.valueOf(Long.parseLong(text));
        }
        Matcher decimal = DECIMAL.matcher(text);
        if (!decimal.matches()) {
            return null;
        }
        if (text.indexOf('E') > 0 && ROUNDED.matcher(text).matches()) {
            throw file.error(
                    line, TextFile.quote(text) + " was rounded by a spreadsheet; export it with all its digits");
        }
        if (decimal.group(1) != null) {
            noteMark(decimal.group(1), text, line);
        }
        return new BigDecimal(text.replace(',', '.'));
    }

    static boolean hasThousandsSeparators(String text) {
        return GROUPED.matcher(text).matches();
    }

    /** Refuses 1,234 in a file where no other number shows that the comma is a decimal mark. */
    void requireUnambiguous() {
        if (doubt != null && !markIsDecimal) {
            throw doubt;
        }
    }

    private void noteMark(String found, String text, int line) {
        if (!mark.isEmpty() && !mark.equals(found)) {
            throw file.error(
                    line, TextFile.quote(text) + " has another decimal mark than the numbers above; use only one");
        }
        mark = found;
        markIsDecimal = markIsDecimal
                || found.equals(usualMark)
                || !ONE_GROUP.matcher(text).matches();
        if (!markIsDecimal && doubt == null) {
            doubt = file.error(
                    line,
                    TextFile.quote(text) + " could be read two ways; write no thousands separators, and '" + usualMark
                            + "' as the decimal mark");
        }
    }

    static boolean isDigits(String text) {
        for (int index = 0; index < text.length(); index++) {
            if (text.charAt(index) < '0' || text.charAt(index) > '9') {
                return false;
            }
        }
        return !text.isEmpty() && text.length() <= DIGITS_IN_A_LONG;
    }
}
