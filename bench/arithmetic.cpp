// Add, multiply and divide on random full-form operands, beside scalar doubles in the same loop; then the functions.
#include <benchmark/benchmark.h>

#include <algorithm>
#include <cmath>
#include <cstdio>
#include <fivebyte/fivebyte.hpp>
#include <map>
#include <random>
#include <string>
#include <vector>

namespace {

using fivebyte::Number;

/// Enough to tax a branch predictor, and few enough to stay in the cache.
constexpr size_t operand_count = 16384;

/// Random signs and mantissas, and exponents spread so that every alignment shift occurs.
std::vector<Number> random_numbers(unsigned seed, unsigned least_exponent, unsigned exponents) {
  std::mt19937 random(seed);
  std::vector<Number> numbers(operand_count);
  for (Number& x : numbers) {
    const uint64_t exponent = least_exponent + random() % exponents;
    x = Number::from_bits(exponent << 32 | random());
  }
  return numbers;
}

template <class Value>
std::vector<Value> operands(unsigned seed) {
  std::vector<Number> numbers = random_numbers(seed, 0x6C, 40);
  if constexpr (std::is_same_v<Value, Number>) {
    return numbers;
  } else {
    std::vector<double> doubles(operand_count);
    std::transform(numbers.begin(), numbers.end(), doubles.begin(), fivebyte::to_double);
    return doubles;
  }
}

/// Each result is stored on its own, which keeps the compiler from vectorising the doubles.
template <class Value, class Operation>
void binary(benchmark::State& state, Operation operation) {
  const std::vector<Value> left = operands<Value>(1), right = operands<Value>(2);
  std::vector<Value> results(operand_count);
  benchmark::DoNotOptimize(results.data());
  size_t i = 0;
  for ([[maybe_unused]] auto iteration : state) {
    results[i] = operation(left[i], right[i]);
    benchmark::ClobberMemory();
    i = (i + 1) % operand_count;
  }
}

/// Each argument's place depends on the result before, so this is the time from argument to result.
template <auto function>
void latency(benchmark::State& state) {
  const std::vector<Number> arguments = random_numbers(3, 0x7E, 8);
  size_t i = 0;
  for ([[maybe_unused]] auto iteration : state) {
    const Number result = function(abs(arguments[i]), {}).value;
    i = (i + 1 + result.bits() % 2) % operand_count;
  }
  benchmark::DoNotOptimize(i);
}

/// Shows the least time of each benchmark's repetitions, since other work on the machine can only add to it.
class LeastTimes : public benchmark::BenchmarkReporter {
 public:
  bool ReportContext(const Context& /*context*/) override { return true; }

  void ReportRuns(const std::vector<Run>& runs) override {
    for (const Run& run : runs) {
      if (run.run_type != Run::RT_Iteration) continue;
      double& least = least_.try_emplace(run.run_name.function_name, HUGE_VAL).first->second;
      least = std::min(least, run.GetAdjustedCPUTime());
    }
  }

  void Finalize() override {
    print_ratios();
    for (const auto& [name, time] : least_) {
      if (name.find('/') == std::string::npos) std::printf("%-10s%10.1f ns\n", name.c_str(), time);
    }
  }

 private:
  void print_ratios() {
    std::printf("%-10s%13s%13s%9s\n", "", "fivebyte", "double", "ratio");
    double product = 1;
    for (const std::string name : {"add", "multiply", "divide"}) {
      const auto ours = least_.find(name + "/fivebyte"), theirs = least_.find(name + "/double");
      if (ours == least_.end() || theirs == least_.end()) return;
      const double ratio = ours->second / theirs->second;
      std::printf("%-10s%10.2f ns%10.2f ns%8.2fx\n", name.c_str(), ours->second, theirs->second, ratio);
      product *= ratio;
    }
    std::printf("%-36s%8.2fx\n\n", "geometric mean", std::cbrt(product));
  }

  std::map<std::string, double> least_;
};

#define FIVEBYTE_BESIDE_DOUBLE(name, symbol)                                    \
  void name##_numbers(benchmark::State& state) {                                \
    binary<Number>(state, [](Number a, Number b) { return name(a, b).value; }); \
  }                                                                             \
  void name##_doubles(benchmark::State& state) {                                \
    binary<double>(state, [](double a, double b) { return a symbol b; });       \
  }                                                                             \
  BENCHMARK(name##_numbers)->Name(#name "/fivebyte");                           \
  BENCHMARK(name##_doubles)->Name(#name "/double")

FIVEBYTE_BESIDE_DOUBLE(add, +);
FIVEBYTE_BESIDE_DOUBLE(multiply, *);
FIVEBYTE_BESIDE_DOUBLE(divide, /);
BENCHMARK(latency<fivebyte::sin>)->Name("SIN");
BENCHMARK(latency<fivebyte::cos>)->Name("COS");
BENCHMARK(latency<fivebyte::atn>)->Name("ATN");
BENCHMARK(latency<fivebyte::ln>)->Name("LN");
BENCHMARK(latency<fivebyte::sqr>)->Name("SQR");

}  // namespace

int main(int argc, char** argv) {
  // Many short repetitions in a random order, unless the command line says otherwise.
  std::vector<std::string> defaults = {"--benchmark_repetitions=100", "--benchmark_min_time=0.002",
                                       "--benchmark_enable_random_interleaving=true"};
  std::vector<char*> arguments = {argv[0]};
  for (std::string& flag : defaults) arguments.push_back(flag.data());
  arguments.insert(arguments.end(), argv + 1, argv + argc);
  int count = static_cast<int>(arguments.size());
  benchmark::Initialize(&count, arguments.data());
  if (benchmark::ReportUnrecognizedArguments(count, arguments.data())) return 2;
  LeastTimes reporter;
  benchmark::RunSpecifiedBenchmarks(&reporter);
}
