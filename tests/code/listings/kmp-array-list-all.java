import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.ArrayList;
import java.util.List;

public class Search {
    private static void computeLps(String pat, int[] lps) {
        int len = 0;
        int i = 1;
        while (i < pat.length()) {
            if (pat.charAt(i) == pat.charAt(len)) {
                lps[i++] = ++len;
            } else if (len != 0) {
                len = lps[len - 1];
            } else {
                lps[i++] = 0;
            }
        }
    }

    static List<Integer> findAll(String txt, String pat) {
        List<Integer> found = new ArrayList<>();
        int[] lps = new int[pat.length()];
        computeLps(pat, lps);
        int i = 0, j = 0;
        while (i < txt.length()) {
            if (txt.charAt(i) == pat.charAt(j)) {
                i++;
                j++;
                if (j == pat.length()) {
                    found.add(i - j);
                    j = lps[j - 1];
                }
            } else if (j > 0) {
                j = lps[j - 1];
            } else {
                i++;
            }
        }
        return found;
    }

    public static void main(String[] args) throws IOException {
        BufferedReader reader = new BufferedReader(new InputStreamReader(System.in));
        String txt = reader.readLine();
        String pat = reader.readLine();
        StringBuilder sb = new StringBuilder();
        for (int at : findAll(txt, pat)) sb.append(at).append(' ');
        System.out.println(sb.toString().trim());
    }
}
