// The glue. Keep these ports, which bench.cpp drives, and put your own core in place of example_core.
module adapter (
    input clock, character, select, write, rs,
    /* verilator lint_off UNUSED */ input mid_character, reset, light_pen, /* verilator lint_on UNUSED */
    input [7:0] data_in, output [7:0] data_out,
    output [13:0] ma, output [4:0] ra, output de, hsync, vsync, cursor,
    output [8*16-1:0] part, output [8*64-1:0] signals
);
    assign part = "hd6845s";
    // From "ma ra de hsync vsync cursor read status lpen res".
    assign signals = "ma ra de hsync vsync read";
    assign cursor = 0;

    example_core core (
        .clock(clock), .enable(character), .write(select && write), .rs(rs),
        .data_in(data_in), .data_out(data_out),
        .ma(ma), .ra(ra), .de(de), .hsync(hsync), .vsync(vsync)
    );
endmodule
