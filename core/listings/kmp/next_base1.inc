void get_next() {
  int i = 1, j = 0; // @start
  next[1] = 0; // @start
  while (i < m) {
    if (j == 0 || T[i] == T[j]) { // @test
      ++i; ++j; // @write @inherit
      next[i] = j; // @write
    } else {
      j = next[j]; // @unequal
    }
  }
}
