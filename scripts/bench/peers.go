package main

import (
	"bytes"
	"context"
	"crypto/sha256"
	_ "embed"
	"fmt"
	"math/big"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"time"

	"ffrepl/algebra"
)

//go:embed peers/flint.c
var flintSource string

//go:embed peers/pari.gp
var gpSource string

// findPeers builds the FLINT driver and finds gp, installing Debian's packages if need be.
func (b *bench) findPeers() {
	if _, err := os.Stat(b.flint()); err == nil {
		return
	}
	build := func() error {
		if _, err := exec.LookPath("gp"); err != nil {
			return err
		}
		_, err := output(flintSource, "gcc", "-O2", "-x", "c", "-", "-o", b.flint(), "-lflint", "-lgmp")
		return err
	}
	if err := build(); err != nil {
		fmt.Fprintf(os.Stderr, "%v\ninstalling gcc, libflint-dev and pari-gp\n", err)
		install := []string{"sh", "-c", "apt-get update && apt-get install -y --no-install-recommends gcc libflint-dev pari-gp"}
		if os.Geteuid() != 0 {
			install = append([]string{"sudo"}, install...)
		}
		must(output("", install...))
		check(build())
	}
	fmt.Printf("FLINT %s, PARI/GP %s\n", bytes.TrimSpace(must(output("", b.flint()))), bytes.TrimSpace(must(output("", "gp", "--version-short"))))
}

func (b *bench) flint() string { return filepath.Join(b.dir, "flint") }

func output(input string, command ...string) ([]byte, error) {
	return outputUntil(context.Background(), input, command...)
}

func outputUntil(ctx context.Context, input string, command ...string) ([]byte, error) {
	var complaints strings.Builder
	cmd := exec.CommandContext(ctx, command[0], command[1:]...)
	cmd.Stdin, cmd.Stderr = strings.NewReader(input), &complaints
	out, err := cmd.Output()
	if err != nil {
		return nil, fmt.Errorf("%s: %w\n%s", command[0], err, &complaints)
	}
	return out, nil
}

// reply is a peer's time and answer, or else the time after which it was stopped.
type reply struct {
	took    time.Duration
	answer  []*big.Int
	stopped bool
}

// ask runs a peer, which prints its time in seconds and then integers in the given base.
func (b *bench) ask(job, input string, base int, patience time.Duration, command ...string) reply {
	const stopped = "stopped"
	file := filepath.Join(b.cache, fmt.Sprintf("%x", sha256.Sum256([]byte(job+input))))
	var out []byte
	if b.cache != "" {
		out, _ = os.ReadFile(file)
	}
	if len(out) == 0 {
		ctx, cancel := context.WithTimeout(b.ctx, patience)
		defer cancel()
		var err error
		if out, err = outputUntil(ctx, input, command...); err != nil && ctx.Err() != nil {
			out, err = fmt.Appendln(nil, patience.Seconds(), stopped), nil
		}
		check(err)
		if b.cache != "" {
			check(os.MkdirAll(b.cache, 0o755))
			check(os.WriteFile(file, out, 0o644))
		}
	}
	fields := strings.Fields(string(out))
	if len(fields) == 0 {
		algebra.Abort(fmt.Errorf("%s gave no answer", job))
	}
	r := reply{took: time.Duration(must(strconv.ParseFloat(fields[0], 64)) * float64(time.Second))}
	for _, field := range fields[1:] {
		if r.stopped = field == stopped; r.stopped {
			break
		}
		number, ok := new(big.Int).SetString(field, base)
		if !ok {
			algebra.Abort(fmt.Errorf("%s answered %.40q", job, field))
		}
		r.answer = append(r.answer, number)
	}
	return r
}

// askFLINT runs one of the jobs of peers/flint.c.
func (b *bench) askFLINT(job string, budget time.Duration, in input) reply {
	var text strings.Builder
	write := func(d domain, m matrix) {
		fmt.Fprintln(&text, m.Rows, m.Cols)
		for _, x := range m.Entries {
			numbers := flatten(d, x)
			fmt.Fprintln(&text, len(numbers), strings.Trim(fmt.Sprint(numbers), "[]"))
		}
	}
	write(in.d, in.A)
	write(in.d, in.B)
	return b.ask(job, text.String(), 16, b.patience, b.flint(), job, fmt.Sprint(budget.Seconds()))
}

// askGP runs one of the jobs of peers/pari.gp.
func (b *bench) askGP(job string, patience time.Duration, in input) reply {
	rows := make([]string, in.A.Rows)
	for i := range rows {
		var entries []string
		for _, x := range in.A.Row(i) {
			entries = append(entries, x.String())
		}
		rows[i] = strings.Join(entries, ",")
	}
	script := fmt.Sprintf("%s\nbudget = %d; %s([%s]);\n", gpSource, b.budget.Milliseconds(), job, strings.Join(rows, ";"))
	return b.ask(job, script, 10, patience, "gp", "-q", "-f", "-s", "2G")
}

// startUp returns the best times of ffrepl and of gp for starting, printing 1+1 and exiting.
// Built with cgo, which a dependency's import of net draws in, ffrepl loads the C library.
func (b *bench) startUp(cgo int) (ours, theirs time.Duration) {
	program := filepath.Join(b.dir, "ffrepl")
	must(output("", "env", fmt.Sprint("CGO_ENABLED=", cgo), "go", "build", "-o", program, "ffrepl/cmd/ffrepl"))
	add := func(command ...string) func() {
		return func() {
			if out := must(output("1+1\n", command...)); string(bytes.TrimSpace(out)) != "2" {
				algebra.Abort(fmt.Errorf("%s says that 1+1 is %q", command[0], out))
			}
		}
	}
	times := b.best(add(program), add(must(exec.LookPath("gp")), "-q", "-f"))
	return times[0], times[1]
}
