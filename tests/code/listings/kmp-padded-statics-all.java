import java.io.*;

public class Main{
    static final int N=1010;
    static char[] s,p;
    static int[] ne=new int[N];
    static int n,m;
    static PrintWriter out=new PrintWriter(new BufferedWriter(new OutputStreamWriter(System.out)));
    static void init(){
        for(int i=2,j=0;i<=m;i++){
            while(j>0&&p[i]!=p[j+1]) j=ne[j];
            if(p[i]==p[j+1]) j++;
            ne[i]=j;
        }
    }
    static void solve(){
        for(int i=1,j=0;i<=n;i++){
            while(j>0&&s[i]!=p[j+1]) j=ne[j];
            if(s[i]==p[j+1]) j++;
            if(j==m){
                out.println(i-m+1);
                j=ne[j];
            }
        }
    }
    public static void main(String[] args) throws IOException{
        BufferedReader br=new BufferedReader(new InputStreamReader(System.in));
        s=(" "+br.readLine()).toCharArray();
        p=(" "+br.readLine()).toCharArray();
        n=s.length-1;
        m=p.length-1;
        init();
        solve();
        out.flush();
    }
}
