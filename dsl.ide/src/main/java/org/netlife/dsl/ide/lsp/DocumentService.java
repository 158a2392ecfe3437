package org.netlife.dsl.ide.lsp;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CodeLens;
import org.eclipse.lsp4j.CodeLensParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.InlayHintParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PrepareRenameDefaultBehavior;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Either3;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.jspecify.annotations.Nullable;
import org.netlife.dsl.ide.Language;
import org.netlife.dsl.ide.edit.Completion;
import org.netlife.dsl.ide.edit.Formatter;
import org.netlife.dsl.ide.edit.Hover;
import org.netlife.dsl.ide.edit.Outline;
import org.netlife.dsl.ide.edit.Proposal;
import org.netlife.dsl.ide.edit.Rename;
import org.netlife.dsl.ide.fix.Finding;
import org.netlife.dsl.ide.live.Note;
import org.netlife.dsl.ide.live.Snapshot;
import org.netlife.dsl.ide.source.Occurrence;
import org.netlife.dsl.ide.source.Region;
import org.netlife.dsl.ide.source.Structure;

/** Answers the requests about documents. Each is answered for the text at the time it came. */
final class DocumentService implements TextDocumentService {
  private final Language language;
  private final Handshake handshake;
  private final Executor executor;
  private final Function<String, OpenDocument> opener;
  private final Map<String, OpenDocument> documents = new ConcurrentHashMap<>();

  private record Request(OpenDocument document, Snapshot snapshot, Translator to) {
    Structure structure() {
      return to.structure();
    }

    int offset(Position position) {
      return to.positions().offset(position);
    }

    Optional<Occurrence> nameAt(Position position) {
      return structure().nameAt(offset(position));
    }

    Stream<Note> notes(Note.Kind kind) {
      return snapshot.notes().stream().filter(note -> note.kind() == kind);
    }
  }

  DocumentService(
      Language language,
      Handshake handshake,
      Executor executor,
      Function<String, OpenDocument> opener) {
    this.language = language;
    this.handshake = handshake;
    this.executor = executor;
    this.opener = opener;
  }

  void solve(String uri) {
    Optional.ofNullable(documents.get(uri)).ifPresent(document -> document.model().solve());
  }

  @Override
  public void didOpen(DidOpenTextDocumentParams params) {
    TextDocumentItem item = params.getTextDocument();
    if (handshake.isOpen()) {
      documents.computeIfAbsent(item.getUri(), opener).edit(item.getText(), item.getVersion());
    }
  }

  @Override
  public void didChange(DidChangeTextDocumentParams params) {
    OpenDocument document = documents.get(params.getTextDocument().getUri());
    if (document != null) {
      String text = document.model().snapshot().draft().text();
      for (TextDocumentContentChangeEvent change : params.getContentChanges()) {
        text = Positions.apply(change, text);
      }
      document.edit(text, params.getTextDocument().getVersion());
    }
  }

  @Override
  public void didSave(DidSaveTextDocumentParams params) {
    solve(params.getTextDocument().getUri());
  }

  @Override
  public void didClose(DidCloseTextDocumentParams params) {
    Optional.ofNullable(documents.remove(params.getTextDocument().getUri()))
        .ifPresent(OpenDocument::close);
  }

  @Override
  public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(
      CompletionParams params) {
    return answer(
        params.getTextDocument(),
        request -> {
          List<CompletionItem> items = new ArrayList<>();
          for (Proposal proposal :
              Completion.at(
                  language.reader(),
                  request.structure(),
                  request.offset(params.getPosition()),
                  request.document().model().nodeNames())) {
            items.add(request.to().item(proposal, items.size(), handshake.takesSnippets()));
          }
          return Either.forRight(new CompletionList(true, items));
        });
  }

  @Override
  public CompletableFuture<org.eclipse.lsp4j.Hover> hover(HoverParams params) {
    return answer(
        params.getTextDocument(),
        request ->
            Hover.at(request.structure(), request.offset(params.getPosition()), request.snapshot())
                .map(
                    hover ->
                        new org.eclipse.lsp4j.Hover(
                            new MarkupContent(MarkupKind.PLAINTEXT, hover.text()),
                            request.to().positions().range(hover.region())))
                .orElse(null));
  }

  @Override
  public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>>
      definition(DefinitionParams params) {
    return answer(
        params.getTextDocument(),
        request ->
            Either.forLeft(
                request
                    .nameAt(params.getPosition())
                    .flatMap(request.structure()::declaration)
                    .stream()
                    .map(declaration -> request.to().location(declaration.region()))
                    .toList()));
  }

  @Override
  public CompletableFuture<List<? extends Location>> references(ReferenceParams params) {
    return answer(
        params.getTextDocument(),
        request ->
            request.nameAt(params.getPosition()).stream()
                .flatMap(name -> request.structure().occurrences(name).stream())
                .filter(use -> params.getContext().isIncludeDeclaration() || !use.declares())
                .map(use -> request.to().location(use.region()))
                .toList());
  }

  @Override
  public CompletableFuture<Either3<Range, PrepareRenameResult, PrepareRenameDefaultBehavior>>
      prepareRename(PrepareRenameParams params) {
    return answer(
        params.getTextDocument(),
        request ->
            Either3.forFirst(
                request.to().positions().range(nameToRename(request, params).region())));
  }

  @Override
  public CompletableFuture<WorkspaceEdit> rename(RenameParams params) {
    return answer(
        params.getTextDocument(),
        request -> {
          Rename rename =
              new Rename(language.reader(), request.structure(), nameToRename(request, params));
          Optional<String> objection = rename.objection(params.getNewName());
          if (objection.isPresent()) {
            throw refusal(objection.get());
          }
          return request.to().change(rename.edits(params.getNewName()));
        });
  }

  @Override
  @SuppressWarnings("deprecation") // The protocol's result type names SymbolInformation.
  public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
      DocumentSymbolParams params) {
    return answer(
        params.getTextDocument(),
        request ->
            Outline.of(request.structure()).stream()
                .map(request.to()::symbol)
                .<Either<SymbolInformation, DocumentSymbol>>flatMap(
                    symbol ->
                        handshake.takesNestedSymbols()
                            ? Stream.of(Either.forRight(symbol))
                            : request.to().flat(symbol, null).map(Either::forLeft))
                .toList());
  }

  @Override
  public CompletableFuture<List<FoldingRange>> foldingRange(FoldingRangeRequestParams params) {
    return answer(
        params.getTextDocument(),
        request ->
            Outline.folds(request.structure()).stream()
                .map(request.to().positions()::range)
                .map(
                    range -> new FoldingRange(range.getStart().getLine(), range.getEnd().getLine()))
                .toList());
  }

  @Override
  public CompletableFuture<List<? extends TextEdit>> formatting(DocumentFormattingParams params) {
    return answer(
        params.getTextDocument(),
        request ->
            request
                .to()
                .positions()
                .edits(Formatter.edits(language, request.structure()).orElse(List.of())));
  }

  @Override
  public CompletableFuture<SemanticTokens> semanticTokensFull(SemanticTokensParams params) {
    return answer(params.getTextDocument(), request -> request.to().tokens());
  }

  @Override
  public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams params) {
    return answer(
        params.getTextDocument(),
        OpenDocument::checked,
        request -> {
          Region asked = request.to().positions().region(params.getRange());
          List<Either<Command, CodeAction>> actions = new ArrayList<>();
          for (Finding finding : request.snapshot().findings()) {
            Region at = Region.of(finding.diagnostic().span());
            if (at.touches(asked.start()) || asked.touches(at.start())) {
              finding
                  .fixes()
                  .forEach(fix -> actions.add(Either.forRight(request.to().action(finding, fix))));
            }
          }
          return handshake.takesCodeActions() ? actions : List.of();
        });
  }

  @Override
  public CompletableFuture<List<? extends CodeLens>> codeLens(CodeLensParams params) {
    return answer(
        params.getTextDocument(),
        request ->
            Stream.concat(request.notes(Note.Kind.OBJECTIVE), request.notes(Note.Kind.SESSION))
                .map(request.to()::lens)
                .toList());
  }

  @Override
  public CompletableFuture<List<InlayHint>> inlayHint(InlayHintParams params) {
    return answer(
        params.getTextDocument(),
        request -> {
          Region asked = request.to().positions().region(params.getRange());
          return request
              .notes(Note.Kind.NODE)
              .filter(note -> asked.touches(note.statement().end()))
              .map(request.to()::hint)
              .toList();
        });
  }

  private static Occurrence nameToRename(Request request, TextDocumentPositionParams params) {
    return request
        .nameAt(params.getPosition())
        .orElseThrow(() -> refusal("There is no name here."));
  }

  private interface Handler<T> {
    @Nullable T handle(Request request);
  }

  private <T> CompletableFuture<T> answer(TextDocumentIdentifier id, Handler<T> handler) {
    return answer(
        id, document -> CompletableFuture.completedFuture(document.model().snapshot()), handler);
  }

  private <T> CompletableFuture<T> answer(
      TextDocumentIdentifier id,
      Function<OpenDocument, CompletableFuture<Snapshot>> when,
      Handler<T> handler) {
    return handshake.whileOpen(() -> answerIfKnown(id, when, handler));
  }

  private <T> CompletableFuture<T> answerIfKnown(
      TextDocumentIdentifier id,
      Function<OpenDocument, CompletableFuture<Snapshot>> when,
      Handler<T> handler) {
    OpenDocument document = documents.get(id.getUri());
    if (document == null) {
      return CompletableFuture.failedFuture(refusal("The document is not open: " + id.getUri()));
    }
    return when.apply(document)
        .thenApplyAsync(
            snapshot -> {
              Structure structure = snapshot.draft().structure(language.reader());
              return handler.handle(
                  new Request(document, snapshot, new Translator(id.getUri(), structure)));
            },
            executor);
  }

  private static ResponseErrorException refusal(String message) {
    return Handshake.error(ResponseErrorCode.RequestFailed, message);
  }
}
