void get_next() {
  int i = 0, j = -1; // @start
  next[0] = -1; // @start
  while (i < m - 1) {
    if (j == -1 || T[i] == T[j]) { // @test
      ++i; ++j; // @write @inherit
      next[i] = j; // @write
    } else {
      j = next[j]; // @unequal
    }
  }
}
