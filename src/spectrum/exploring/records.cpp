#include "spectrum/exploring/records.hpp"

#include <utility>

namespace fivebyte::spectrum::exploring {

RecordTable::Record& RecordTable::operator[](uint64_t key) {
  if (2 * size_ >= records_.size()) {
    const std::vector<Record> old = std::exchange(records_, std::vector<Record>(2 * records_.size()));
    for (const Record& record : old)
      if (record.key != 0) records_[place_of(record.key)] = record;
  }
  Record& record = records_[place_of(key)];
  if (std::exchange(record.key, key) == 0) ++size_;
  return record;
}

}  // namespace fivebyte::spectrum::exploring
