# frozen_string_literal: true

require "json"
require "open3"

module Bench
  # Just enough of an editor to time the language server. Each method returns once the server has done its part.
  class Editor
    def initialize(program, folder)
      @input, @output, @process = Open3.popen2(program, "lsp", chdir: folder)
      @serial = 0
      markdown = { contentFormat: ["markdown"] }
      request("initialize", capabilities: { textDocument: { hover: markdown } },
                            initializationOptions: { supportsOperationNotifications: true })
      settle
    end

    def open(path)
      notify("textDocument/didOpen", textDocument: { uri: uri(path), version: 0, text: File.read(path) })
      settle
    end

    # Replaces `length` characters of one line. Follow it with `settle`.
    def type(path, line, column, length, text)
      range = { start: { line:, character: column }, end: { line:, character: column + length } }
      change(path, range:, text:)
    end

    def revert(path)
      change(path, text: File.read(path))
      settle
    end

    def ask(method, path, line, character)
      request("textDocument/#{method}", textDocument: { uri: uri(path) }, position: { line:, character: })
    end

    # Waits until the diagnostics of the whole project are out.
    def settle = read_until { _1.dig("params", "status") == "end" }

    def megabytes = Integer(IO.popen(["ps", "-o", "rss=", "-p", @process.pid.to_s], &:read)) / 1024.0

    def quit
      @input.close
      @process.join
    end

    private

    def uri(path) = "file://#{path.gsub(%r{[^\w/.-]}) { |text| text.bytes.map { format("%%%02X", _1) }.join }}"

    def change(path, **change)
      document = { uri: uri(path), version: @serial += 1 }
      notify("textDocument/didChange", textDocument: document, contentChanges: [change])
    end

    def notify(method, params) = write(method:, params:)

    def request(method, params)
      write(id: @serial += 1, method:, params:)
      reply = read_until { _1["id"] == @serial }
      reply.fetch("result") { abort "#{method} failed: #{reply["error"]}" }
    end

    def write(message)
      body = JSON.generate(jsonrpc: "2.0", **message)
      @input.write("Content-Length: #{body.bytesize}\r\n\r\n#{body}")
    end

    def read_until
      loop do
        header = @output.gets("\r\n\r\n") or abort "The server has ended"
        message = JSON.parse(@output.read(Integer(header[/\d+/])))
        return message if yield message
      end
    end
  end
end
