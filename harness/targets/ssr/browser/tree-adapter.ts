import type {html, Token, TreeAdapter, TreeAdapterTypeMap} from 'parse5';

export type DomTypes = TreeAdapterTypeMap<
  Node,
  ParentNode,
  ChildNode,
  Document,
  DocumentFragment,
  Element,
  Comment,
  Text,
  HTMLTemplateElement,
  DocumentType
>;

const HTML_NAMESPACE = 'http://www.w3.org/1999/xhtml';
const [ELEMENT_NODE, TEXT_NODE, COMMENT_NODE, DOCUMENT_TYPE_NODE] = [1, 3, 8, 10];

/** Lets parse5 build straight into a live document, which scripts may change between its steps. */
export function adapterFor(document: Document): TreeAdapter<DomTypes> {
  // From the prototype: the page watches the document's own methods to tell what a script made.
  const {createElement, createElementNS} = Object.getPrototypeOf(document) as Document;
  const insertText = (parent: ParentNode, text: string, before: ChildNode | null): void => {
    const previous = before ? before.previousSibling : parent.lastChild;
    if (previous?.nodeType === TEXT_NODE) (previous as Text).appendData(text);
    else parent.insertBefore(document.createTextNode(text), before);
  };
  return {
    ...READING,
    createDocument: () => document,
    createDocumentFragment: () => document.createDocumentFragment(),
    createCommentNode: data => document.createComment(data),
    createTextNode: data => document.createTextNode(data),
    createElement(tag, namespace, attributes) {
      const name = tag.replace(/[^\w.:-]/g, '_');
      const element =
        namespace === HTML_NAMESPACE
          ? createElement.call(document, name)
          : createElementNS.call(document, namespace, name);
      for (const attribute of attributes) setAttribute(element, attribute);
      // A browser does this when it parses a media element, and jsdom does not.
      if ('muted' in element) element.muted = element.hasAttribute('muted');
      return element;
    },
    adoptAttributes(element, attributes) {
      for (const attribute of attributes) if (!element.hasAttribute(attribute.name)) setAttribute(element, attribute);
    },
    appendChild: (parent, node) => void parent.appendChild(node),
    insertBefore: (parent, node, before) => void parent.insertBefore(node, before),
    insertText: (parent, text) => insertText(parent, text, null),
    insertTextBefore: insertText,
    detachNode: node => node.remove(),
    setDocumentType: (_, name, publicId, systemId) =>
      void document.appendChild(document.implementation.createDocumentType(name, publicId, systemId)),
    setTemplateContent() {},
    setDocumentMode() {},
    setNodeSourceCodeLocation() {},
    updateNodeSourceCodeLocation() {},
  };
}

const READING = {
  getAttrList: element => Array.from(element.attributes, ({name, value}) => ({name, value})),
  getChildNodes: node => [...node.childNodes],
  getCommentNodeContent: comment => comment.data,
  // Every page starts with a doctype.
  getDocumentMode: () => 'no-quirks' as html.DOCUMENT_MODE,
  getDocumentTypeNodeName: doctype => doctype.name,
  getDocumentTypeNodePublicId: doctype => doctype.publicId,
  getDocumentTypeNodeSystemId: doctype => doctype.systemId,
  getFirstChild: node => node.firstChild,
  getNamespaceURI: element => element.namespaceURI as html.NS,
  getNodeSourceCodeLocation: () => null,
  getParentNode: node => node.parentNode,
  getTagName: element => element.localName,
  getTemplateContent: template => template.content,
  getTextNodeContent: text => text.data,
  isCommentNode: (node): node is Comment => node.nodeType === COMMENT_NODE,
  isDocumentTypeNode: (node): node is DocumentType => node.nodeType === DOCUMENT_TYPE_NODE,
  isElementNode: (node): node is Element => node.nodeType === ELEMENT_NODE,
  isTextNode: (node): node is Text => node.nodeType === TEXT_NODE,
} satisfies Partial<TreeAdapter<DomTypes>>;

function setAttribute(element: Element, {name, value, namespace, prefix}: Token.Attribute): void {
  try {
    if (namespace) element.setAttributeNS(namespace, prefix ? `${prefix}:${name}` : name, value);
    else element.setAttribute(name, value);
  } catch {
    // Broken markup can give a name that the parser takes and the DOM's methods refuse.
    element.setAttribute(`_${name.replace(/[^\w-]/g, '_')}`, value);
  }
}
