# .ci/setup installs what is missing. A Go that it had to fetch goes first on the path.
TOOLS := $(or $(XDG_CACHE_HOME),$(HOME)/.cache)/netrel/tools
export PATH := $(TOOLS)/go/bin:$(PATH)
GO := env go

LINTER := github.com/golangci/golangci-lint/v2/cmd/golangci-lint@v2.15.0

PREFIX ?= $(HOME)/.local
ID := io.github.netrel.netrel
VERSION := $(shell sed -n 's/^Version = "\(.*\)"/\1/p' FyneApp.toml)
RELEASE := -ldflags '-s -w'

.PHONY: run build test stress lint bench install uninstall package headless windows clean

run: build
	bin/netrel

build:
	@.ci/setup go window
	$(GO) build -o bin/netrel .

# The ci tag gives Fyne a driver with no display. One test builds the real program and drives it under Xvfb.
test:
	@.ci/setup go window driving
	$(GO) test -tags ci -timeout 30m ./...

stress:
	@.ci/setup go window
	$(GO) test -tags ci -race -timeout 60m ./app -run RandomUse -steps 3000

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

install: build
	install -Dm755 bin/netrel "$(DESTDIR)$(PREFIX)/bin/netrel"
	install -Dm644 assets/icon.png "$(DESTDIR)$(PREFIX)/share/icons/hicolor/256x256/apps/$(ID).png"
	install -Dm644 assets/linux/$(ID).xml "$(DESTDIR)$(PREFIX)/share/mime/packages/$(ID).xml"
	cd "$(DESTDIR)$(PREFIX)/share" && mkdir -p applications bash-completion/completions zsh/site-functions fish/vendor_completions.d
	sed 's|^Exec=netrel|Exec="$(PREFIX)/bin/netrel"|' assets/linux/$(ID).desktop > "$(DESTDIR)$(PREFIX)/share/applications/$(ID).desktop"
	bin/netrel completion bash > "$(DESTDIR)$(PREFIX)/share/bash-completion/completions/netrel"
	bin/netrel completion zsh > "$(DESTDIR)$(PREFIX)/share/zsh/site-functions/_netrel"
	bin/netrel completion fish > "$(DESTDIR)$(PREFIX)/share/fish/vendor_completions.d/netrel.fish"
	@[ -n "$(DESTDIR)" ] || $(REGISTER)

uninstall:
	cd "$(DESTDIR)$(PREFIX)" && rm -f bin/netrel share/icons/hicolor/256x256/apps/$(ID).png share/mime/packages/$(ID).xml \
		share/applications/$(ID).desktop share/bash-completion/completions/netrel share/zsh/site-functions/_netrel \
		share/fish/vendor_completions.d/netrel.fish
	@[ -n "$(DESTDIR)" ] || $(REGISTER)

# A machine with no desktop lacks these tools, and has no use for them.
REGISTER = { update-mime-database "$(PREFIX)/share/mime"; update-desktop-database "$(PREFIX)/share/applications"; true; } 2>/dev/null

package:
	rm -rf dist/root
	$(MAKE) install DESTDIR=dist/root PREFIX=/usr
	strip dist/root/usr/bin/netrel
	mkdir dist/root/DEBIAN
	sed "s/@VERSION@/$(VERSION)/; s/@ARCH@/$$(dpkg --print-architecture)/" assets/linux/control > dist/root/DEBIAN/control
	dpkg-deb --root-owner-group --build dist/root dist
	tar -C dist/root/usr -czf dist/netrel-$(VERSION)-linux.tar.gz .
	rm -r dist/root

headless:
	@.ci/setup go
	CGO_ENABLED=0 $(GO) build -tags ci $(RELEASE) -o dist/netrel-headless .

# This needs the package gcc-mingw-w64-x86-64.
windows:
	@.ci/setup go
	GOOS=windows GOARCH=amd64 CGO_ENABLED=1 CC=x86_64-w64-mingw32-gcc $(GO) build $(RELEASE) -o dist/netrel.exe .

clean:
	rm -rf bin dist
