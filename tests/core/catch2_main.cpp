// Only Catch2 2 needs this; version 3 ships a main.
#define CATCH_CONFIG_MAIN
#include <catch2/catch.hpp>
