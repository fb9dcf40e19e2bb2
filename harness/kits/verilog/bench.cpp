// Drives the module in adapter.v over the adapter protocol of crtc-conform. MIT or Apache-2.0.
//
// `clock` is a system clock. A character clock is one of its cycles with `mid_character` high, for
// a core that uses both edges, and one with `character` high. A bus access is one cycle with
// `select` high.
#include <memory>
#include <string>

#include "Vadapter.h"
#include "crtc_adapter.h"

// Cycles for a core to settle in, after each character clock and each access.
static const int SPARE_CYCLES = 2;

static std::unique_ptr<Vadapter> top;

static void cycle() {
    top->clock = 0;
    top->eval();
    top->clock = 1;
    top->eval();
}

static void pulse(CData &enable) {
    enable = 1;
    cycle();
    enable = 0;
    for (int spare = 0; spare < SPARE_CYCLES; spare++) cycle();
}

// A Verilog string is a number, with its first character highest.
template <typename Wide> static std::string text(const Wide &wide) {
    std::string result;
    for (int byte = sizeof wide - 1; byte >= 0; byte--) {
        if (char c = static_cast<char>(wide[byte / 4] >> byte % 4 * 8)) result += c;
    }
    return result;
}

static const char *start(const char *part) {
    static std::string signals;
    top.reset();
    top = std::make_unique<Vadapter>();
    top->reset = 1;
    pulse(top->character);
    top->reset = 0;
    cycle();
    signals = text(top->signals);
    return text(top->part) == part ? signals.c_str() : nullptr;
}

static void bus_write(int rs, uint8_t value) {
    top->write = 1, top->rs = rs, top->data_in = value;
    pulse(top->select);
}

static int bus_read(int rs) {
    top->write = 0, top->rs = rs, top->select = 1;
    cycle();
    int value = top->data_out;
    top->select = 0;
    cycle();
    return value;
}

static uint32_t tick() {
    uint32_t word = crtc_word(top->ma, top->ra, top->de, top->hsync, top->vsync, top->cursor);
    pulse(top->mid_character);
    pulse(top->character);
    return word;
}

static void light_pen(int level) { top->light_pen = level, cycle(); }

static void reset(int held) { top->reset = held, cycle(); }

int main() {
    crtc_adapter adapter = {start, bus_write, tick, bus_read, light_pen, reset, nullptr, nullptr, nullptr};
    int code = crtc_serve(&adapter);
    top.reset();
    return code;
}
