// A small HD6845S, to show the kit at work. It has no cursor, reset or light pen. Its outputs are
// registered, so they are all one clock late.
module example_core (
    input clock, enable, write, rs,
    input [7:0] data_in, output [7:0] data_out,
    output reg [13:0] ma, output reg [4:0] ra, output reg de, hsync, vsync
);
    reg [7:0] r [0:15];
    reg [7:0] column;
    reg [6:0] row;
    reg [4:0] selected, line;
    reg [3:0] hsync_count;
    reg [5:0] vsync_count;
    reg [13:0] address, row_address;
    reg [1:0] de_delay;
    reg in_vsync, late_vsync, row_had_vsync, h_on, v_on, field, odd;
    reg first_line, last_line, adjust_done, in_adjust, in_extra_line;

    assign data_out = selected[4:2] != 3 ? 8'h00 : r[selected[3:0]] & (selected[0] ? 8'hFF : 8'h3F);

    wire video = &r[8][1:0];
    wire row_ends = (line | {4'b0, video}) == (r[9][4:0] | {4'b0, video});
    wire is_last = column < 2 && !in_adjust ? row_ends && row == r[4][6:0] : last_line;
    wire is_done = column < 3 ? (in_adjust ? line + 5'd1 : 5'd0) == r[5][4:0] : adjust_done;
    wire r6_hit = row == r[6][6:0] && v_on && !first_line;
    wire r7_hit = row == r[7][6:0] && !row_had_vsync && !in_vsync;
    wire in_columns = h_on && column != r[1] && column != r[0];
    wire [3:0] skewed = {1'b0, de_delay, in_columns && v_on && !r6_hit};
    wire [5:0] vsync_now = r7_hit ? {6{column != 0}} : vsync_count;
    wire [5:0] vsync_lines = vsync_now + 6'd1;
    wire [13:0] next_row = column == r[1] && row_ends ? address : row_address;
    wire new_frame = in_extra_line || (is_last && is_done && !(r[8][0] && field));

    always @(posedge clock) begin
        if (write && !rs) selected <= data_in[4:0];
        if (write && rs && !selected[4]) r[selected[3:0]] <= data_in;
        if (write && rs && selected == 7 && column < 2 && data_in[6:0] == row && r[7][6:0] != row)
            row_had_vsync <= 1;
        if (enable) begin
            ma <= address;
            ra <= video ? {line[4:1], odd} : line;
            de <= skewed[r[8][5:4]];
            hsync <= hsync ? hsync_count != r[3][3:0] : column == r[2] && r[3][3:0] != 0;
            vsync <= r[8][0] && !odd ? late_vsync : in_vsync || r7_hit;

            {last_line, adjust_done, h_on} <= {is_last, is_done, in_columns};
            {de_delay, row_address} <= {skewed[1:0], next_row};
            hsync_count <= hsync ? hsync_count + 4'd1 : 4'd1;
            if (r6_hit) {v_on, field} <= {1'b0, !field};
            if (row != r[7][6:0]) row_had_vsync <= 0;
            if (r7_hit) {in_vsync, row_had_vsync, vsync_count} <= {2'b11, vsync_now};
            if (column == r[0] >> 1) late_vsync <= in_vsync || r7_hit;
            column <= column + 8'd1;
            address <= address + 14'd1;

            if (column == r[0]) begin
                {column, h_on, address, vsync_count} <= {8'd0, 1'b1, next_row, vsync_lines};
                if (vsync_lines != 0 && vsync_lines[3:0] == r[3][7:4]) in_vsync <= 0;
                first_line <= new_frame;
                in_extra_line <= is_last && is_done && !new_frame;
                if (new_frame) begin
                    {line, row, last_line, in_adjust} <= 0;
                    {v_on, odd} <= {1'b1, field};
                    {address, row_address} <= {2{r[12][5:0], r[13]}};
                end else if (!in_adjust && (row_ends || is_last)) begin
                    {line, row, in_adjust} <= {5'd0, row + 7'd1, is_last};
                end else begin
                    line <= line + (video && !in_adjust ? 5'd2 : 5'd1);
                end
            end
        end
    end
endmodule
