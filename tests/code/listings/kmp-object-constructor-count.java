import java.util.Scanner;

/** Counts a word's occurrences, overlapping ones too. */
class Finder {
    private final char[] word;
    private final int[] border;

    public Finder(String word) {
        this.word = word.toCharArray();
        this.border = new int[word.length() + 1];
        for (int i = 1; i < word.length(); i++)
            border[i + 1] = advance(border[i], this.word[i]);
    }

    private int advance(int state, char c) {
        while (state > 0 && word[state] != c)
            state = border[state];
        return word[state] == c ? state + 1 : 0;
    }

    public int[] getBorder() {
        return border;
    }

    public int countIn(String line) {
        int state = 0, total = 0;
        for (char c : line.toCharArray()) {
            state = advance(state, c);
            if (state == word.length) {
                total += 1;
                state = border[state];
            }
        }
        return total;
    }
}

public class Main {
    public static void main(String[] args) {
        Scanner input = new Scanner(System.in);
        String line = input.nextLine().trim();
        Finder finder = new Finder(input.nextLine().trim());
        System.out.printf("%d%n", finder.countIn(line));
    }
}
