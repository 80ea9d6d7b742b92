# .ci/setup installs what is missing. A Go that it had to fetch goes first on the path.
TOOLS := $(or $(XDG_CACHE_HOME),$(HOME)/.cache)/netrel/tools
export PATH := $(TOOLS)/go/bin:$(PATH)
GO := env go

LINTER := github.com/golangci/golangci-lint/v2/cmd/golangci-lint@v2.15.0

.PHONY: run build test lint bench clean

run: build
	bin/netrel

build:
	@.ci/setup go window
	$(GO) build -o bin/netrel .

# The ci tag gives Fyne a driver with no display. One test builds the real program and drives it under Xvfb.
test:
	@.ci/setup go window driving
	$(GO) test -tags ci -timeout 30m ./...

lint:
	@.ci/setup go window
	@unformatted=$$(gofmt -l .); [ -z "$$unformatted" ] || { echo "not formatted: $$unformatted"; exit 1; }
	$(GO) build ./...
	$(GO) vet ./...
	$(GO) vet -tags ci ./...
	$(GO) run $(LINTER) run ./...

bench:
	@.ci/setup go
	$(GO) test -tags ci -run '^$$' -bench . -benchmem -timeout 30m ./...

clean:
	rm -rf bin dist
