# typed: ignore
# frozen_string_literal: true

require "google/protobuf/descriptor_pb"

module Protos
  field = ->(name, number, type, **more) { { name:, number:, type:, label: :LABEL_OPTIONAL, **more } }
  entry = { name: "VotesEntry", options: { map_entry: true },
            field: [field["key", 1, :TYPE_STRING], field["value", 2, :TYPE_INT32]] }
  card = { name: "Card", nested_type: [entry], oneof_decl: [{ name: "cover" }], field: [
    field["title", 1, :TYPE_STRING], field["views", 2, :TYPE_INT64],
    field["tags", 3, :TYPE_STRING, label: :LABEL_REPEATED],
    field["votes", 4, :TYPE_MESSAGE, label: :LABEL_REPEATED, type_name: ".Card.VotesEntry"],
    field["size", 5, :TYPE_ENUM, type_name: ".Size"], field["parent", 6, :TYPE_MESSAGE, type_name: ".Card"],
    field["colour", 7, :TYPE_STRING, oneof_index: 0]
  ] }
  size = { name: "Size", value: [{ name: "SMALL", number: 0 }, { name: "LARGE", number: 1 }] }
  file = Google::Protobuf::FileDescriptorProto.new(name: "card.proto", syntax: "proto3", message_type: [card],
                                                   enum_type: [size])

  pool = Google::Protobuf::DescriptorPool.generated_pool
  pool.add_serialized_file(file.to_proto)
  Card = pool.lookup("Card").msgclass
  Size = pool.lookup("Size").enummodule
end
