package main

import (
	"bufio"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

// startDisplay gives the shell a screen of its own.
func (s *shell) startDisplay() {
	s.t.Helper()
	for _, tool := range []string{"Xvfb", "xdotool"} {
		if _, err := exec.LookPath(tool); err != nil && os.Getenv("CI") == "" {
			s.t.Skipf("%s is not installed; make test installs it", tool)
		}
	}
	server := s.command("Xvfb", "-displayfd", "1", "-screen", "0", "1280x720x24", "-nolisten", "tcp", "-noreset")
	out, err := server.StdoutPipe()
	if err != nil {
		s.t.Fatal(err)
	}
	s.start(server)
	number, err := bufio.NewReader(out).ReadString('\n')
	if err != nil {
		s.t.Fatal(err)
	}
	s.env = append(s.env, "DISPLAY=:"+strings.TrimSpace(number), "FYNE_SCALE=1")
}

// openWindow starts the program, and waits until its window has the title and the keyboard.
func (s *shell) openWindow(title string, args ...string) *exec.Cmd {
	s.t.Helper()
	program := s.start(s.command(s.program, args...))
	var window []byte
	s.until("the window", func() bool {
		// The search fails until there is such a window.
		window, _ = s.command("xdotool", "search", "--onlyvisible", "--name", title).Output()
		return len(window) > 0
	})
	id := strings.Fields(string(window))[0]
	s.act("windowmove " + id + " 0 0 windowfocus " + id + " sleep 1")
	return program
}

// act sends input, with a pause after each step for the window to draw.
func (s *shell) act(steps ...string) {
	s.t.Helper()
	for _, step := range steps {
		s.run("xdotool", strings.Fields(step+" sleep 0.2")...)
	}
}

func (s *shell) click(at string) { s.act("mousemove "+at, "click 1") }

func TestBridgeInARealWindow(t *testing.T) {
	s := newShell(t)
	s.startDisplay()
	s.write("bridge.netrel", `{"netrel": 1, "defaults": {"edge": {"p": 0.9}}, "vertices": []}`)
	s.openWindow("^bridge.netrel .* netrel$", "bridge.netrel")

	source, upper, lower, target := "200 380", "450 230", "450 530", "700 380"
	s.act("key n")
	for _, at := range []string{source, upper, lower, target} {
		s.click(at)
	}
	s.act("key e")
	bridge := [][2]string{{source, upper}, {source, lower}, {upper, lower}, {upper, target}, {lower, target}}
	for _, ends := range append(bridge, [2]string{source, target}) {
		s.act("mousemove "+ends[0], "mousedown 1", "mousemove "+ends[1], "mouseup 1")
	}
	// The sixth edge goes again.
	s.act("key ctrl+z", "key ctrl+y", "key ctrl+z", "key ctrl+shift+z", "key ctrl+z", "key s")
	s.click(source)
	s.act("key t")
	s.click(target)
	s.act("key ctrl+s")

	s.until("the save", func() bool { return strings.Contains(s.read("bridge.netrel"), "targets") })
	if output := s.run(s.program, "solve", "bridge.netrel"); !strings.Contains(output, " 0.97848 ") {
		t.Errorf("%s\n%s", output, s.read("bridge.netrel"))
	}
}

func TestWorkSurvivesAKill(t *testing.T) {
	s := newShell(t)
	s.startDisplay()
	s.write("work.netrel", `{"netrel": 1, "vertices": []}`)
	program := s.openWindow("^work.netrel", "work.netrel")
	s.act("key n")
	s.click("300 300")
	s.until("a recovery copy", func() bool {
		copies, _ := filepath.Glob(filepath.Join(s.folder, ".config/netrel/recovery/*/*.netrel"))
		return len(copies) > 0
	})
	kill(program)

	s.openWindow("^work.netrel", "work.netrel")
	s.act("key Return", "key ctrl+s")
	s.until("the recovered vertex to be saved", func() bool { return strings.Contains(s.read("work.netrel"), `"v1"`) })
}
