#include "play/process.hpp"

#include <fcntl.h>
#include <sys/ioctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <chrono>
#include <csignal>
#include <cstdlib>
#include <cstring>
#include <stdexcept>

namespace fivebyte::test {
namespace {

std::vector<char*> pointers_to(Words& words) {
  std::vector<char*> pointers;
  for (std::string& word : words) pointers.push_back(word.data());
  pointers.push_back(nullptr);
  return pointers;
}

[[noreturn]] void become(int terminal, const std::string& folder, Words command) {
  setsid();
  ioctl(terminal, TIOCSCTTY, 0);
  for (const int stream : {STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO}) dup2(terminal, stream);
  for (const int signal : {SIGINT, SIGQUIT, SIGHUP}) std::signal(signal, SIG_DFL);  // a job in the background has none
  if (chdir(folder.c_str()) == 0) execvp(command[0].c_str(), pointers_to(command).data());
  _exit(127);
}

}  // namespace

bool eventually(const std::function<bool()>& condition) {
  const auto deadline = std::chrono::steady_clock::now() + std::chrono::seconds(30);
  for (; std::chrono::steady_clock::now() < deadline; usleep(10'000))
    if (condition()) return true;
  return false;
}

Process::Process(const std::string& folder, Words command, const Words& environment)
    : master_(posix_openpt(O_RDWR | O_NOCTTY)) {
  if (master_ < 0 || grantpt(master_) != 0 || unlockpt(master_) != 0) throw std::runtime_error("no pseudo-terminal");
  slave_ = open(ptsname(master_), O_RDWR | O_NOCTTY | O_CLOEXEC);
  fcntl(master_, F_SETFD, FD_CLOEXEC);
  fcntl(master_, F_SETFL, O_NONBLOCK);
  resize(24, 80);
  tcgetattr(slave_, &settings_found_);
  const std::string path = std::string("PATH=" FIVEBYTE_BINARY_DIR ":") + std::getenv("PATH");
  command.insert(command.begin(), environment.begin(), environment.end());
  command.insert(command.begin(), {"env", "-i", path, "HOME=" + folder, "TERM=xterm", "SDL_AUDIODRIVER=dummy"});
  id_ = fork();
  if (id_ == 0) become(slave_, folder, command);
}

Process::~Process() {
  signal(SIGTERM);
  if (!exit_status()) signal(SIGKILL);
  close(master_);
  close(slave_);
}

void Process::type(const std::string& keys) const {
  if (write(master_, keys.data(), keys.size()) < 0) throw std::runtime_error("cannot type");
}

void Process::signal(int number) const {
  if (!status_ && id_ > 0) kill(id_, number);
}

void Process::resize(int rows, int columns) const {
  const winsize size{static_cast<uint16_t>(rows), static_cast<uint16_t>(columns)};
  ioctl(master_, TIOCSWINSZ, &size);
}

const std::string& Process::output() {
  std::array<char, 4096> buffer{};
  for (ssize_t count = 0; (count = read(master_, buffer.data(), buffer.size())) > 0;)
    output_.append(buffer.data(), count);
  return output_;
}

bool Process::says(const std::string& text) {
  if (!eventually([&] { return output().find(text, heard_) != std::string::npos; })) return false;
  heard_ = output_.find(text, heard_) + text.size();
  return true;
}

std::optional<int> Process::exit_status() {
  eventually([this] {
    int status = 0;
    output();
    if (!status_ && waitpid(id_, &status, WNOHANG) == id_)
      status_ = WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
    return status_.has_value();
  });
  return status_;
}

bool Process::has_terminal_settings_as_found() const {
  termios now{};
  tcgetattr(master_, &now);
  return now.c_iflag == settings_found_.c_iflag && now.c_oflag == settings_found_.c_oflag &&
         now.c_lflag == settings_found_.c_lflag && std::memcmp(now.c_cc, settings_found_.c_cc, sizeof now.c_cc) == 0;
}

}  // namespace fivebyte::test
