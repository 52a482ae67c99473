void get_lps() {
  int i = 1, j = 0; // @start
  lps[0] = 0; // @start
  while (i < m) {
    if (T[i] == T[j]) { // @test
      ++j; lps[i] = j; ++i; // @write
    } else if (j > 0) { // @unequal @restart
      j = lps[j-1]; // @unequal
    } else {
      lps[i] = 0; ++i; // @restart @none
    }
  }
}
