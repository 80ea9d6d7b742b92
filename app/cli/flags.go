package cli

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/dustin/go-humanize"
	"github.com/spf13/cobra"

	"github.com/netrel/netrel/canvas/drawing"
	"github.com/netrel/netrel/canvas/scene/words"
)

// parsed is a flag that is read by a function, so that a bad value is refused as bad usage.
type parsed struct {
	// kind names the value in the help, and shown is its default there.
	kind, shown string
	parse       func(text string) error
}

func (p *parsed) String() string        { return p.shown }
func (p *parsed) Type() string          { return p.kind }
func (p *parsed) Set(text string) error { return p.parse(text) }

// limits is the range of a number flag, and the words for it.
type limits struct {
	low, high float64
	said      string
}

var (
	probability = limits{0, 1, "between 0 and 1"}
	positive    = limits{math.SmallestNonzeroFloat64, math.MaxFloat64, "above 0"}
	notNegative = limits{0, math.MaxFloat64, "0 or more"}
)

func numberFlag(kind string, target *drawing.Number, within limits) *parsed {
	shown := ""
	if x, ok := target.Get(); ok {
		shown = words.Exact(x)
	}
	return &parsed{kind, shown, func(text string) error {
		x, err := words.ParseNumber(text, words.CommasUnknown)
		if err == nil && (x < within.low || x > within.high) {
			err = errors.New("it must be " + within.said)
		}
		*target = drawing.Some(x)
		return err
	}}
}

func countFlag(target *int, shown string) *parsed {
	return &parsed{"N", shown, func(text string) (err error) {
		*target, err = strconv.Atoi(text)
		if err != nil || *target < 1 {
			return errors.New("it must be a whole number, 1 or more")
		}
		return nil
	}}
}

// durationFlag takes a bare number as seconds.
func durationFlag(target *time.Duration, shown string) *parsed {
	return &parsed{"TIME", shown, func(text string) (err error) {
		*target, err = time.ParseDuration(text)
		if err != nil {
			*target, err = time.ParseDuration(text + "s")
		}
		if err != nil || *target <= 0 {
			return errors.New("it must be a time such as 500ms, 10s or 2m")
		}
		return nil
	}}
}

func sizeFlag(target *int64, shown string) *parsed {
	return &parsed{"SIZE", shown, func(text string) error {
		size, err := humanize.ParseBytes(text)
		*target = int64(size)
		if err != nil || *target < 1e6 {
			return errors.New("it must be a size of 1MB or more, such as 512MiB or 4GiB")
		}
		return nil
	}}
}

func names[T ~string](values []T) []string {
	all := make([]string, len(values))
	for i, value := range values {
		all[i] = string(value)
	}
	return all
}

// inWords joins items as "a, b and c".
func inWords(items []string) string {
	last := len(items) - 1
	if last < 1 {
		return strings.Join(items, "")
	}
	return strings.Join(items[:last], ", ") + " and " + items[last]
}

func choose[T ~string](text string, choices []T) (T, error) {
	choice := T(strings.ToLower(strings.TrimSpace(text)))
	if !slices.Contains(choices, choice) {
		return choice, fmt.Errorf("%q is not one of %s", text, strings.Join(names(choices), ", "))
	}
	return choice, nil
}

// addChoice adds a flag that takes one of some names, with shell completion for them.
func addChoice[T ~string](cmd *cobra.Command, name string, target *T, choices []T, usage string) {
	addListed(cmd, name, names(choices), usage, &parsed{"NAME", string(*target), func(text string) (err error) {
		*target, err = choose(text, choices)
		return err
	}})
}

// addChoices is addChoice for a list with commas.
func addChoices[T ~string](cmd *cobra.Command, name string, target *[]T, choices []T, usage string) {
	addListed(cmd, name, names(choices), usage, &parsed{"LIST", "", func(text string) error {
		*target = append([]T{}, *target...) // an empty list is not the same as none
		for item := range strings.FieldsFuncSeq(text, func(r rune) bool { return r == ',' }) {
			choice, err := choose(item, choices)
			if err != nil {
				return err
			}
			*target = append(*target, choice)
		}
		return nil
	}})
}

func addListed(cmd *cobra.Command, name string, choices []string, usage string, value *parsed) {
	cmd.Flags().Var(value, name, usage+": "+strings.Join(choices, ", "))
	complete := cobra.FixedCompletions(choices, cobra.ShellCompDirectiveNoFileComp)
	_ = cmd.RegisterFlagCompletionFunc(name, complete) // fails only for an unknown flag
}

// addOutput adds the -o flag.
func addOutput(cmd *cobra.Command, target *string, usage string, required bool) {
	cmd.Flags().StringVarP(target, "output", "o", "", usage)
	if required {
		_ = cmd.MarkFlagRequired("output") // fails only for an unknown flag
	}
}
