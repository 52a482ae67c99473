import java.util.Scanner;

public class Main {
    public static void main(String[] args) {
        Scanner scanner = new Scanner(System.in);
        String text = scanner.next();
        String pattern = scanner.next();
        int position = 0;
        outer:
        for (int i = 0; i + pattern.length() <= text.length(); i++) {
            for (int j = 0; j < pattern.length(); j++) {
                if (text.charAt(i + j) != pattern.charAt(j)) continue outer;
            }
            position = i + 1;
            break;
        }
        System.out.println(position);
    }
}
