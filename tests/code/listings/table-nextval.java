import java.util.Scanner;

public class Lab4
{
    // Counted from 0, so the first entry is -1.
    static int[] getNextval(char[] t)
    {
        int nextval[] = new int[t.length];
        int j = 0, k = -1;
        nextval[0] = -1;
        while (j < t.length - 1)
        {
            if (k < 0 || t[j] == t[k])
            {
                j++; k++;
                nextval[j] = t[j] != t[k] ? k : nextval[k];
            }
            else
                k = nextval[k];
        }
        return nextval;
    }

    public static void main(String args[])
    {
        int[] table = getNextval(new Scanner(System.in).next().toCharArray());
        for (int j = 0; j < table.length; j++)
            System.out.print(table[j] + " ");
        System.out.println();
    }
}
