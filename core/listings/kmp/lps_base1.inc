void get_lps() {
  int i = 2, j = 1; // @start
  lps[1] = 0; // @start
  while (i <= m) {
    if (T[i] == T[j]) { // @test
      lps[i] = j; ++i; ++j; // @write
    } else if (j > 1) { // @unequal @restart
      j = lps[j-1] + 1; // @unequal
    } else {
      lps[i] = 0; ++i; // @restart @none
    }
  }
}
