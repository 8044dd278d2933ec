/** Every `char`. A line is printed wherever an answer differs from that for the character before. */
public class Characters {
    static int bit(boolean set, int position) { return set ? 1 << position : 0; }

    public static void main(String[] args) {
        String last = "";
        for (int code = 0; code <= Character.MAX_VALUE; code++) {
            char c = (char) code;
            int kinds = bit(Character.isDigit(c), 0) | bit(Character.isLetter(c), 1) | bit(Character.isAlphabetic(c), 2)
                    | bit(Character.isUpperCase(c), 3) | bit(Character.isLowerCase(c), 4)
                    | bit(Character.isWhitespace(c), 5) | bit(Character.isSpaceChar(c), 6);
            String text = "" + c;
            String answers = kinds + " " + Character.digit(c, 36) + " " + (Character.toUpperCase(c) - c) + " "
                    + (Character.toLowerCase(c) - c) + " " + (text.toUpperCase().hashCode() - c) + " "
                    + (text.toLowerCase().hashCode() - c);
            if (!answers.equals(last)) System.out.println(Integer.toHexString(c) + " " + answers);
            last = answers;
        }
    }
}
