package main

import (
	"context"
	"fmt"
	"runtime"
	"strconv"
	"strings"
	"time"

	"ffrepl/decomp"
)

func heading(title string, columns ...string) {
	fmt.Printf("\n## %s\n\n", title)
	line(columns...)
	fmt.Println("|---|" + strings.Repeat("--:|", len(columns)-1))
}

func line(cells ...string) { fmt.Println("| " + strings.Join(cells, " | ") + " |") }

// rounded gives three significant digits at most.
func rounded(x float64) string {
	x, _ = strconv.ParseFloat(fmt.Sprintf("%.3g", x), 64)
	return strconv.FormatFloat(x, 'f', -1, 64)
}

func milliseconds(d time.Duration) string { return rounded(d.Seconds()*1000) + " ms" }

// speedUp says how many times faster ours is, and counts it if that is below the mark.
func (b *bench) speedUp(ours, theirs time.Duration, mark float64) string {
	ratio := float64(theirs) / float64(ours)
	if ratio < mark {
		b.missed++
		return rounded(ratio) + "× MISSED"
	}
	return rounded(ratio) + "×"
}

func (b *bench) time(ctx context.Context, j job, in input) time.Duration {
	return b.best(func() { j.run(ctx, in) })[0]
}

func (b *bench) targets() {
	b.findPeers()
	heading("Targets", "Job", "Peer", "Peer's time", "ffrepl", "Faster by", "Must reach", "Aim")
	for _, t := range targetRows() {
		if b.only.MatchString(t.name) {
			c := b.compare(t.row, t.must)
			line(t.name, t.peerName, milliseconds(c.theirs), milliseconds(c.ours), b.verdict(c, t.must), rounded(t.must)+"×", rounded(t.aim)+"×")
		}
	}
	for cgo := range 2 {
		if name := fmt.Sprintf("start, `1+1`, exit; built with `CGO_ENABLED=%d`", cgo); b.only.MatchString(name) {
			ours, theirs := b.startUp(cgo)
			mark, label := 1.0, "1×"
			if cgo == 1 { // shown for comparison: the README installs without
				mark, label = 0, ""
			}
			line(name, "gp", milliseconds(theirs), milliseconds(ours), b.speedUp(ours, theirs, mark), label, "")
		}
	}
}

// byOrder prints a table with a column for each order.
func (b *bench) byOrder(title string, families []family, orders []int, cell func(j job, in input) string) {
	columns := []string{"Job"}
	for _, n := range orders {
		columns = append(columns, fmt.Sprint("n = ", n))
	}
	heading(title, columns...)
	for _, f := range families {
		if b.only.MatchString(f.name) {
			cells := []string{f.name}
			for _, n := range orders {
				cells = append(cells, cell(f.job, f.of(n).draw()))
			}
			line(cells...)
		}
	}
}

func (b *bench) small() {
	defer b.hurry(10)()
	b.byOrder("Small matrices: faster than the generic code by", smallFamilies(), []int{2, 3, 4, 5, 6, 8, 10, 12, 16}, func(j job, in input) string {
		const noise = 0.8
		generic := decomp.WithKernel(b.ctx, decomp.Generic)
		times := b.best(func() { j.run(b.ctx, in) }, func() { j.run(generic, in) })
		return b.speedUp(times[0], times[1], noise)
	})
}

func (b *bench) growth() {
	b.byOrder("Growth with n", families(), []int{50, 100, 200, 400, 800}, func(j job, in input) string {
		return milliseconds(b.time(b.ctx, j, in))
	})
}

func (b *bench) kernels() {
	kernels, columns := decomp.VectorKernels(), []string{"Job"}
	for _, kernel := range kernels {
		columns = append(columns, string(kernel)+", one core", string(kernel)+", all cores")
	}
	heading("Kernels and cores", columns...)
	for _, t := range targetRows() {
		if b.only.MatchString(t.name) {
			cells, in := []string{t.name}, t.draw()
			for _, kernel := range kernels {
				ctx, cores := decomp.WithKernel(b.ctx, kernel), runtime.GOMAXPROCS(1)
				cells = append(cells, milliseconds(b.time(ctx, t.job, in)))
				runtime.GOMAXPROCS(cores)
				cells = append(cells, milliseconds(b.time(ctx, t.job, in)))
			}
			line(cells...)
		}
	}
}
