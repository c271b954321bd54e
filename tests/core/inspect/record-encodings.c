// Prints how gcc and glibc encode numbers as long double, __float128 and _Float16. On x86-64:
//
//   gcc record-encodings.c -o record-encodings && ./record-encodings > encodings.txt

#define _GNU_SOURCE
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define COUNT(array) (sizeof(array) / sizeof(*(array)))

static void print_bytes(const void *value, int count) {
  putchar(' ');
  while (count--) printf("%02X", ((const unsigned char *)value)[count]);
}

static void record(const char *text) {
  long double extended = strtold(text, NULL);
  __float128 quadruple = strtof128(text, NULL);
  // glibc cannot parse a _Float16. Rounding twice is safe, as no text here is within 2^-113 of a tie but off it.
  _Float16 half = (_Float16)quadruple;
  printf("%s", text);
  print_bytes(&extended, 10);
  print_bytes(&quadruple, 16);
  print_bytes(&half, 2);
  putchar('\n');
}

// Around 2^exponent, where `kept` bits follow the point: exact values, ties, and values just beside the ties.
static void record_edges(int kept, int exponent) {
  static const char *endings[] = {"0", "1", "01", "11", "010001", "001111", "110001", "101111"};
  for (int filler = 0; filler <= 1; filler++) {
    for (size_t ending = 0; ending < COUNT(endings); ending++) {
      char bits[140], text[80];
      memset(bits, '0', sizeof bits);
      memset(bits, '0' + filler, kept - 1);
      memcpy(bits + kept - 1, endings[ending], strlen(endings[ending]));
      int length = sprintf(text, "%s0x1.", ending % 3 == 1 ? "-" : "");
      for (int at = 0; at < kept + 5; at += 4) {
        int digit = 0;
        for (int bit = 0; bit < 4; bit++) digit = 2 * digit + bits[at + bit] - '0';
        length += sprintf(text + length, "%x", digit);
      }
      sprintf(text + length, "p%d", exponent);
      record(text);
    }
  }
}

static void record_format(int fraction_bits, int highest_exponent) {
  int lowest = 1 - highest_exponent;
  record_edges(fraction_bits, 0);
  record_edges(fraction_bits, highest_exponent);
  record_edges(fraction_bits, lowest);
  record_edges(fraction_bits - 1, lowest - 1);
  record_edges(1, lowest - fraction_bits + 1);
  record_edges(1, lowest - fraction_bits - 1);
}

int main(void) {
  static const char *texts[] = {
      "0", "-0", "inf", "-inf", "nan", "-nan", "1", "-2", "0.1", "0.2", "0.3", "2049", "2051", "65504", "65519.999",
      "65520", "6.103515625e-5", "5.9604644775390625e-8", "2.98023223876953125e-8", "2.9802322387695313e-8", "1e23",
      "18446744073709551617", "18446744073709551619", "10384593717069655257060992658440193",
      "10384593717069655257060992658440195", "3.14159265358979323846264338327950288419716939937510",
      "1.18973149535723176502e4932", "1.18973149535723176509e4932", "1.189731495357231765085759326628007e4932",
      "3.36210314311209350626e-4932", "3.6e-4951", "1.8e-4951", "1.9e-4951", "6.5e-4966", "3.2e-4966", "3.3e-4966",
      "1e999999999", "-1e-999999999", "0e999999999",
  };
  for (size_t index = 0; index < COUNT(texts); index++) record(texts[index]);
  record_format(10, 15);
  record_format(63, 16383);
  record_format(112, 16383);

  srand48(1);
  for (int index = 0; index < 90; index++) {
    static const int spans[] = {8, 300, 4970};
    int span = spans[index % 3];
    long digits = lrand48(), exponent = lrand48() % (2 * span) - span;
    char text[40];
    sprintf(text, "%s0.%lde%ld", index % 2 ? "-" : "", digits, exponent);
    record(text);
  }
}
